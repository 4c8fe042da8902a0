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

/** The contents of each file that a page fetches up front, if its app bundles `imports`. */
export async function bundledPlainPage(imports = ['tab-host'], resolveDir = '.') {
  const stdin = { contents: imports.map((path) => `import '${path}';`).join('\n'), resolveDir };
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
