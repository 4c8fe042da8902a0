import { resolve } from 'node:path';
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

/** The contents of each file that a page fetches up front, if its app bundles the package. */
export async function bundledPlainPage() {
  const stdin = { contents: "import 'tab-host';", resolveDir: '.' };
  const { metafile, outputFiles } = await build({ ...APP_BUILD, stdin, outdir: '.', write: false });
  const paths = new Set(['stdin.js']);
  for (const path of paths) {
    for (const each of metafile.outputs[path].imports) {
      if (each.kind === 'import-statement') paths.add(each.path);
    }
  }
  return [...paths].map((path) => outputFiles.find((file) => file.path === resolve(path)).contents);
}
