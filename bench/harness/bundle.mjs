import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { appOf } from './app-of.mjs';
import { benchFolder } from './paths.mjs';

/** Bundles a peer as an app would ship it. Returns the URLs that the entrant's page must load. */
export async function bundle(entrant) {
  const { id, script } = entrant;
  if (script) return [script];
  const { metafile } = await build({
    stdin: appOf(entrant),
    outfile: join(benchFolder, 'dist', `${id}.js`),
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
    metafile: true,
  });
  return Object.keys(metafile.outputs).map((path) => `/bench/dist/${basename(path)}`);
}
