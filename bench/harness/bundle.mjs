import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { benchFolder } from './paths.mjs';

/** Bundles a peer as an app would ship it. Returns the URLs that the entrant's page must load. */
export async function bundle({ id, script, imports }) {
  if (script) return [script];
  const { metafile } = await build({
    stdin: {
      contents: imports.map((path) => `import '${path}';`).join('\n'),
      resolveDir: benchFolder,
    },
    outfile: join(benchFolder, 'dist', `${id}.js`),
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
    metafile: true,
  });
  return Object.keys(metafile.outputs).map((path) => `/bench/dist/${basename(path)}`);
}
