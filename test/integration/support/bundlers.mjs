import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

async function viteBuild(root, build) {
  const vite = await import('vite');
  await vite.build({
    root,
    configFile: false,
    logLevel: 'error',
    build: { sourcemap: true, assetsDir: '', ...build },
  });
}

/** Each builds `main.js` in a folder to `dist` beside it, for production and with source maps. */
export const BUNDLERS = {
  'Vite as an app'(root) {
    writeFileSync(join(root, 'index.html'), '<script type="module" src="./main.js"></script>');
    return viteBuild(root);
  },

  'Vite as a library': (root) =>
    viteBuild(root, { lib: { entry: 'main.js', formats: ['es'], fileName: 'main' } }),

  async Rollup(root) {
    const { rollup } = await import('rollup');
    const { nodeResolve } = await import('@rollup/plugin-node-resolve');
    const build = await rollup({
      input: join(root, 'main.js'),
      plugins: [nodeResolve({ browser: true, exportConditions: ['production'] })],
    });
    await build.write({ dir: join(root, 'dist'), sourcemap: true });
  },

  async esbuild(root) {
    const { build } = await import('esbuild');
    await build({
      absWorkingDir: root,
      entryPoints: ['main.js'],
      outdir: 'dist',
      bundle: true,
      splitting: true,
      format: 'esm',
      minify: true,
      sourcemap: true,
    });
  },

  async webpack(root) {
    const { default: webpack } = await import('webpack');
    const stats = await promisify(webpack)({
      mode: 'production',
      context: root,
      entry: './main.js',
      output: { path: join(root, 'dist') },
      devtool: 'source-map',
    });
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  },
};
