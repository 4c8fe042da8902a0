import { pathOf } from './link-match.js';
import { parseUrl } from './parse-url.js';

/** A tab, and a path with its query and hash. */
export interface Route {
  value: string;
  url: string;
}

/** How far a URL was scrolled. */
export interface Screen {
  url: string;
  /** What scrolled: `page`, or `outlet` and its host's label. */
  box: string;
  /** The key of the history entry, where the browser has one. */
  entry: string;
  top: number;
}

/** Both lists have the latest first. */
export interface Routes {
  tabs: Route[];
  screens: Screen[];
  /** The chosen tab's route while it loads. It is stored, because it may load as a new page. */
  returning?: Route;
}

export const MAX_ENTRIES = 50;
const MAX_ENTRY_LENGTH = 2048;

const fieldsOf = (data: unknown): Record<string, unknown> =>
  Object(data) as Record<string, unknown>;

const isShort = (entry: unknown): boolean => JSON.stringify(entry).length <= MAX_ENTRY_LENGTH;

function isRoute(data: unknown): data is Route {
  const { value, url } = fieldsOf(data);
  return typeof value === 'string' && typeof url === 'string' && isShort(data);
}

function isScreen(data: unknown): data is Screen {
  const { url, box, entry, top } = fieldsOf(data);
  const hasNames = [url, box, entry].every((name) => typeof name === 'string');
  return hasNames && Number.isFinite(top) && (top as number) >= 0 && isShort(data);
}

const listOf = <Entry>(data: unknown, isEntry: (each: unknown) => each is Entry): Entry[] =>
  Array.isArray(data) ? data.slice(0, MAX_ENTRIES).filter(isEntry) : [];

function validRoutes(data: unknown): Routes {
  const { tabs, screens, returning } = fieldsOf(data);
  return {
    tabs: listOf(tabs, isRoute),
    screens: listOf(screens, isScreen),
    ...(isRoute(returning) && { returning }),
  };
}

/** Leaves out whatever is damaged. Returns nothing for the record of a newer version. */
export function parseRoutes(text: string | null): Routes | undefined {
  try {
    const data = fieldsOf(JSON.parse(text ?? ''));
    if (typeof data.version === 'number' && data.version > 1) return undefined;
    return validRoutes(data.version === 1 && data);
  } catch {
    return validRoutes({});
  }
}

export const routesText = (routes: Routes): string =>
  JSON.stringify({ version: 1, ...validRoutes(routes) });

/** The address of a remembered URL, if that is a plain path on the origin of `base`. */
export function addressOf(url: string, base: string): URL | undefined {
  const address = url.startsWith('/') && parseUrl(url, base);
  // `//other.example/` and `/\other.example/` start as a path does, but lead to another origin.
  return address && pathOf(address) === url ? address : undefined;
}
