import { readdirSync, readFileSync } from 'node:fs';

const PRIVATE_PROPERTY = /--_[a-z][a-z-]*/g;

/**
 * These keep their names. Panels inherit the first group, and a host in a panel may be of another
 * version, in which a short name means something else. A script builds the `small-` names from parts.
 */
const KEPT = /^--_(outer-|bar-|underlap$|accessory$|lift$|small-)/;

/** Each private custom property in the source, with its short name. */
function shortNames() {
  const names = readdirSync('src', { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) => readFileSync(`src/${path}`, 'utf8').match(PRIVATE_PROPERTY) ?? [])
    .filter((name) => !KEPT.test(name));
  const usesOf = (name) => names.filter((each) => each === name).length;
  const mostUsedFirst = [...new Set(names)].sort().sort((a, b) => usesOf(b) - usesOf(a));
  // In capitals, because a page's own private properties are inherited too, and are in lower case.
  return new Map(mostUsedFirst.map((name, at) => [name, `--_${at.toString(36).toUpperCase()}`]));
}

const SHORT_NAMES = shortNames();

/**
 * A Rollup plug-in that does for private custom properties what a minifier does for private fields.
 * It saves every page over 100 gzipped bytes.
 */
export const shortenCss = () => ({
  name: 'shorten-css',
  transform: (code, id) =>
    id.includes('node_modules')
      ? null
      : code
          .replace(PRIVATE_PROPERTY, (name) => SHORT_NAMES.get(name) ?? name)
          // The CSS minifier leaves these spaces in any value that has a `var()`.
          .replace(/\bcss ?`[^`]*`/g, (sheet) => sheet.replaceAll(', ', ',')),
});
