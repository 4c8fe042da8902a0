import { matchPath, type PathMatch } from './path-match.js';

export type Address = Pick<URL, 'origin' | 'pathname' | 'search' | 'hash'>;

export const pathOf = ({ pathname, search, hash }: Address): string => pathname + search + hash;

/** How many parameters `link`'s query has, or -1 if `query` lacks one of them. */
function matchedParams(link = '', query = ''): number {
  const [wanted, actual] = [[...new URLSearchParams(link)], new URLSearchParams(query)];
  return wanted.every(([name, value]) => actual.getAll(name).includes(value)) ? wanted.length : -1;
}

/** Matches a hash as a path and a query, because a hash router keeps its route there. */
function matchHash(link: string, hash: string): PathMatch | undefined {
  if (!link) return { length: 0, looseness: 0 };
  const [wantedPath = '', wantedQuery] = link.slice(1).split('?');
  const [path = '', query] = hash.slice(1).split('?');
  const [match, params] = [matchPath(wantedPath, path), matchedParams(wantedQuery, query)];
  return match && params >= 0 ? { ...match, length: match.length + params } : undefined;
}

/** Scores how well `link` matches `here`. Earlier numbers count for more. No match gives nothing. */
function closeness(link: Address, here: Address): number[] | undefined {
  const path = link.origin === here.origin && matchPath(link.pathname, here.pathname);
  if (!path) return;
  const [params, hash] = [matchedParams(link.search, here.search), matchHash(link.hash, here.hash)];
  if (params < 0 || !hash) return;
  return [path.length, -path.looseness, params + hash.length, -hash.looseness];
}

const outranks = (one: number[], other: number[]): boolean =>
  (one.map((figure, index) => figure - (other[index] ?? 0)).find(Boolean) ?? 0) > 0;

/** The key of the link that best matches `here`. In a tie, the first wins. */
export function bestLink<Key>(
  links: Iterable<readonly [Key, Address]>,
  here: Address,
): Key | undefined {
  let best: { key: Key; rank: number[] } | undefined;
  for (const [key, link] of links) {
    const rank = closeness(link, here);
    if (rank && (!best || outranks(rank, best.rank))) best = { key, rank };
  }
  return best?.key;
}
