import type { UrlChange } from '../shared/url-watch.js';
import type { Address } from './link-match.js';
import type { Screen } from './record.js';

/** The hash, if it holds a hash router's route rather than a fragment. */
export const routeIn = (hash: string): string => (/^#[/!]/.test(hash) ? hash : '');

export const hasFragment = ({ hash }: Pick<Address, 'hash'>): boolean => !!hash && !routeIn(hash);

/** Whether `to` shows other content. A new fragment doesn't, nor a replaced query, as a search field writes. */
export function isNewScreen(from: Address, to: Address, move: UrlChange): boolean {
  const routeOf = ({ pathname, search, hash }: Address): string =>
    move === 'replace' ? pathname + routeIn(hash).split('?')[0] : pathname + search + routeIn(hash);
  return routeOf(from) !== routeOf(to);
}

/** To a hash router, `/#/` and `/` are the same route. */
const withoutRootHash = (url: string): string => url.replace(/#\/$/, '');

/** The position saved for this history entry, or else the latest one for its URL. */
export function savedTop(
  screens: readonly Screen[],
  { url, box, entry }: Omit<Screen, 'top'>,
): number | undefined {
  const visits = screens.filter(
    (each) => withoutRootHash(each.url) === withoutRootHash(url) && each.box === box,
  );
  return (visits.find((each) => each.entry === entry) ?? visits[0])?.top;
}

/** A scroller's position, a frame after it was left at `expected`. */
export interface Drift {
  top: number;
  expected: number;
  /** The furthest that it can scroll now. */
  end: number;
  /** Whether the content has only just changed, which is when routers scroll. */
  isFresh: boolean;
  /** Whether it was at its goal and has since changed size, so that the browser may have moved it. */
  isAnchored: boolean;
  isSmooth: boolean;
  hasFragment: boolean;
}

/** Whether someone scrolled on purpose. A shift from a resize, or a router's scroll to its new page, isn't. */
export function isDeliberate(drift: Drift): boolean {
  const { top, expected, end } = drift;
  if (Math.abs(top - Math.min(expected, end)) <= 1 || drift.isAnchored) return false;
  const looksLikeRouter = top < 1 || drift.hasFragment || (drift.isSmooth && top < expected);
  return !(drift.isFresh && looksLikeRouter);
}
