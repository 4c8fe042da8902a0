import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { minifyTemplates } from './scripts/minify-templates.mjs';

// Bundles what `tsc` wrote. The npm entries stay as readable modules, with Lit as a dependency.
const shared = {
  input: 'dist/index.js',
  context: 'globalThis',
  plugins: [
    nodeResolve(),
    minifyTemplates(),
    terser({ ecma: 2022, compress: { passes: 3 }, format: { comments: false } }),
  ],
};

export default [
  {
    ...shared,
    preserveEntrySignatures: 'allow-extension',
    output: {
      dir: 'dist/cdn',
      entryFileNames: 'tab-host.js',
      chunkFileNames: 'tab-host.[name].[hash].js',
    },
  },
  {
    ...shared,
    output: {
      file: 'dist/cdn/tab-host.global.js',
      format: 'iife',
      name: 'TabHost',
      inlineDynamicImports: true,
    },
  },
];
