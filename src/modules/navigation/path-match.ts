interface Segment {
  /** As the path spells it. */
  text: string;
  /** Without `.html` and matrix parameters. */
  name: string;
  params: string[];
}

export interface PathMatch {
  /** How many whole segments matched. */
  length: number;
  /** How many differences of case, `.html`, matrix parameters or outlets were ignored. */
  looseness: number;
}

/** Angular's named outlets, as in `/inbox(aux:x)` and `/inbox/(42//aux:x)`. */
const OUTLETS = /\((?:([^():]*)\/\/)?[\w-]+:.*\)$/;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Splits a path. `/docs/index.html` gives the same segments as `/docs`. */
const segmentsOf = (path: string): Segment[] =>
  path
    .replace(OUTLETS, '$1')
    .replace(/\/index\.html?$/i, '')
    .split('/')
    .map((text) => {
      const [name = '', ...params] = text.split(';').map(decoded);
      return { text: decoded(text), name: name.replace(/\.html?$/i, ''), params };
    })
    .filter(({ name }) => name);

/** Matches if `path` is `link` or is under it. The link `/` matches only itself. */
export function matchPath(link: string, path: string): PathMatch | undefined {
  const [wanted, actual] = [segmentsOf(link), segmentsOf(path)];
  if (!wanted.length && actual.length) return;
  let looseness = Number(OUTLETS.exec(link)?.[0] !== OUTLETS.exec(path)?.[0]);
  for (const [index, { text, name, params }] of wanted.entries()) {
    const found = actual[index];
    if (found?.name.toLowerCase() !== name.toLowerCase()) return;
    if (!params.every((param) => found.params.includes(param))) return;
    looseness += Number(found.text !== text) + Number(found.name !== name);
  }
  return { length: wanted.length, looseness };
}
