import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { findInternalNames } from './internal-names.mjs';
import { shortNames } from './short-names.mjs';

const PRIVATE_CSS_PROPERTY = /(?<=--_)[\w-]+/g;
/** The start of a name that is completed at run time. */
const CSS_PROPERTY_STEM = /(?<=--_)[\w-]*(?=\$\{|['"`] \+)/g;

const read = (path) => readFileSync(path, 'utf8');

function readProject() {
  const { config } = ts.readConfigFile('tsconfig.json', read);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  return { options, files: fileNames.filter((file) => !file.startsWith('src/react/')) };
}

/** A name in `cloak.css` stays, because that file ships as it is written. */
function shortCssNames(source) {
  const cloaked = new Set(read('src/cloak.css').match(PRIVATE_CSS_PROPERTY));
  const stems = source.match(CSS_PROPERTY_STEM) ?? [];
  const all = new Set([...source.match(PRIVATE_CSS_PROPERTY), ...cloaked]);
  const isFree = (name) => !cloaked.has(name) && !stems.some((stem) => name.startsWith(stem));
  return shortNames([...all].filter(isFree), source, all);
}

/**
 * A Rollup plug-in that shortens internal property names and `--_` properties in our own modules.
 * One table serves every chunk and build.
 */
export function shortenNames() {
  const { files, options } = readProject();
  const source = files.map(read).join('\n');
  const { internal, taken } = findInternalNames(files, options, ['src/index.ts']);
  const mangleCache = Object.fromEntries(shortNames(internal, source, taken));
  const mangleProps = new RegExp(`^(${internal.join('|').replaceAll('$', '\\$')})$`);
  const cssNames = shortCssNames(source);
  return {
    name: 'shorten-names',
    transform(code, id) {
      if (id.includes('node_modules')) return null;
      const text = code.replace(PRIVATE_CSS_PROPERTY, (name) => cssNames.get(name) ?? name);
      return { code: transformSync(text, { mangleProps, mangleCache }).code, map: null };
    },
  };
}
