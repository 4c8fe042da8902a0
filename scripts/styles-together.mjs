// gzip looks back only 32 kB, so styles that are spread through a bundle cost 500 bytes more.
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const inDist = (pattern) =>
  readdirSync('dist', { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => pattern.test(path))
    .sort()
    .map((path) => resolve('dist', path));

export const allStyles = () => inDist(/^(core|host|item|modules)\/.*\.styles\.js$/);

/** The core's style files, and those that the modules' eager parts import. */
export const eagerStyles = () => [
  ...inDist(/^(core|host|item)\/.*\.styles\.js$/),
  ...inDist(/^modules\/[^/]+\/index\.js$/).flatMap((index) =>
    [...readFileSync(index, 'utf8').matchAll(/from '(.+\.styles\.js)'/g)].map(([, path]) =>
      resolve(index, '..', path),
    ),
  ),
];

/** A Rollup plug-in that puts style files side by side, ahead of the code. */
export const stylesFirst = (paths) => ({
  name: 'styles-first',
  transform(code, id) {
    if (!id.endsWith('full-host.js')) return null;
    const imports = paths.map((path) => `import ${JSON.stringify(path)};\n`);
    return { code: imports.join('') + code, map: null };
  },
});

/** A Rollup plug-in that lets an app's bundler drop what it doesn't use from the `styles` chunk. */
export const droppableStyles = () => ({
  name: 'droppable-styles',
  renderChunk: (code, { name }) =>
    name === 'styles' ? code.replace(/css\s*`[^`]*`/g, '/*@__PURE__*/ (() => $&)()') : null,
});
