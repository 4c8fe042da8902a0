type Address = Pick<URL, 'origin' | 'pathname' | 'search' | 'hash'>;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A folder's index page is the folder. */
const segmentsOf = (path: string): string[] =>
  path
    .replace(/\/index\.html?$/, '')
    .split('/')
    .filter(Boolean)
    .map(decoded);

/** How many whole segments of `path` are `link`'s, or -1. The root matches only itself. */
function matchedSegments(link: string, path: string): number {
  const [wanted, actual] = [segmentsOf(link), segmentsOf(path)];
  const matches = wanted.length
    ? wanted.every((segment, index) => segment === actual[index])
    : !actual.length;
  return matches ? wanted.length : -1;
}

/** How many parameters `link`'s query has, or -1 if `query` lacks one of them. */
function matchedParams(link = '', query = ''): number {
  const [wanted, actual] = [[...new URLSearchParams(link)], new URLSearchParams(query)];
  return wanted.every(([name, value]) => actual.getAll(name).includes(value)) ? wanted.length : -1;
}

/** Some routers keep a path and a query in the hash. */
function matchedInHash(link: string, hash: string): number[] {
  const [wantedPath = '', wantedQuery] = link.slice(1).split('?');
  const [path = '', query] = hash.slice(1).split('?');
  return link ? [matchedSegments(wantedPath, path), matchedParams(wantedQuery, query)] : [];
}

/** How closely a link names an address: by its path, then by its query and hash. */
function closeness(link: Address, here: Address): [path: number, rest: number] | undefined {
  const path = link.origin === here.origin ? matchedSegments(link.pathname, here.pathname) : -1;
  const rest = [matchedParams(link.search, here.search), ...matchedInHash(link.hash, here.hash)];
  return [path, ...rest].includes(-1) ? undefined : [path, rest.reduce((sum, each) => sum + each)];
}

/** The key of the link that best matches `here`. Of equals, the first wins. */
export function bestLink<Key>(
  links: Iterable<readonly [Key, Address]>,
  here: Address,
): Key | undefined {
  let best: Key | undefined;
  let [bestPath, bestRest] = [-1, -1];
  for (const [key, link] of links) {
    const [path, rest] = closeness(link, here) ?? [-1, -1];
    if ((path - bestPath || rest - bestRest) > 0) [best, bestPath, bestRest] = [key, path, rest];
  }
  return best;
}
