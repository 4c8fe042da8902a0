import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { minifyTemplates } from './scripts/minify-templates.mjs';

/** Has V8 compile a file as it loads, instead of bit by bit during the first mount or gesture. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

/** All that Lit's browser build touches as it loads, so that importing a bundle on a server is safe. */
const SERVER_STAND_INS =
  'const { HTMLElement = class {}, document = { createTreeWalker() {} } } = globalThis;';

const minify = (format) =>
  terser({ ecma: 2022, compress: { passes: 3 }, format: { comments: false, ...format } });

// Bundles what `tsc` wrote. The npm entries stay as readable modules, with Lit as a dependency.
const shared = {
  input: 'dist/index.js',
  context: 'globalThis',
  plugins: [nodeResolve(), minifyTemplates()],
};

export default [
  {
    ...shared,
    preserveEntrySignatures: 'allow-extension',
    output: {
      dir: 'dist/cdn',
      entryFileNames: 'tab-host.js',
      chunkFileNames: 'tab-host.[name].[hash].js',
      intro: ({ isEntry }) => (isEntry ? SERVER_STAND_INS : ''),
      plugins: [minify({ preamble: COMPILE_HINT })],
    },
  },
  {
    ...shared,
    output: {
      file: 'dist/cdn/tab-host.global.js',
      format: 'iife',
      name: 'TabHost',
      inlineDynamicImports: true,
      intro: SERVER_STAND_INS,
      plugins: [minify()],
    },
  },
];
