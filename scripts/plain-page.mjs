import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** How an app's bundler ships a package, to a page that loads parts of it on demand. */
export const APP_BUILD = {
  bundle: true,
  splitting: true,
  minify: true,
  format: 'esm',
  legalComments: 'none',
  metafile: true,
};

export const gzippedSize = (files) =>
  files.reduce((sum, file) => sum + gzipSync(file, { level: 9 }).length, 0);

/** The source of an app that uses `tab-host/core` with the named exports of `tab-host/modules`. */
export const coreApp = (names) => `import { define } from 'tab-host/core';
import { ${names} } from 'tab-host/modules';
define({ modules: [${names.map((name) => (name === 'all' ? '...all' : name))}] });`;

export const bundledCore = (names) => upFrontFiles({ contents: coreApp(names), resolveDir: '.' });

export const bundledPlainPage = () =>
  upFrontFiles({ contents: "import 'tab-host';", resolveDir: '.' });

/** The contents of each file that a page fetches up front, if `stdin` is its app. */
export async function upFrontFiles(stdin) {
  const { metafile, outputFiles } = await build({ ...APP_BUILD, stdin, outdir: '.', write: false });
  const paths = new Set(['stdin.js']);
  for (const path of paths) {
    const output = metafile.outputs[path];
    if (output.cssBundle) paths.add(output.cssBundle);
    for (const each of output.imports) {
      if (each.kind === 'import-statement') paths.add(each.path);
    }
  }
  return [...paths].map((path) => outputFiles.find((file) => file.path === resolve(path)).contents);
}
