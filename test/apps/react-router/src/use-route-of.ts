import { useHref } from 'react-router';

/** Turns a URL of the page into the router's: without the `basename`, or what follows the `#`. */
export function useRouteOf() {
  const root = useHref('/');
  return (url: string) =>
    url.replace(root.includes('#') ? /^[^#]*#?/ : root, '').replace(/^\/?/, '/');
}
