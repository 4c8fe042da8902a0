// Bundles what `tsc` wrote to dist. The order matters: each of the last two builds reads or replaces
// a file of an earlier one.
import { readdirSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import minifyLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';

/** Has V8 compile a file as it loads, instead of bit by bit during the first mount or gesture. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

/** All that Lit's browser build touches as it loads, so that importing a bundle on a server is safe. */
const SERVER_STAND_INS =
  'const { HTMLElement = class {}, document = { createTreeWalker() {} } } = globalThis;';

const STANDALONE = 'dist/cdn/tab-host.standalone.js';

const LOCALES = readdirSync('src/locales').flatMap((file) => file.match(/^.+(?=\.ts$)/) ?? []);

/** One worker an output, because each new one is slow until V8 has optimised Terser in it. */
const minify = (format, passes = 1) =>
  terser({
    maxWorkers: 1,
    ecma: 2022,
    compress: { passes },
    format: { comments: false, ...format },
  });

const minifyTemplates = () => minifyLiterals({ exclude: '**/node_modules/**', failOnError: true });

const cdnModules = {
  input: 'dist/index.js',
  preserveEntrySignatures: 'allow-extension',
  plugins: [nodeResolve(), minifyTemplates()],
  output: [
    {
      dir: 'dist/cdn',
      entryFileNames: 'tab-host.js',
      chunkFileNames: 'tab-host.[name].[hash].js',
      intro: ({ isEntry }) => (isEntry ? SERVER_STAND_INS : ''),
      plugins: [minify({ preamble: COMPILE_HINT }, 2)],
    },
    { file: STANDALONE, inlineDynamicImports: true, intro: SERVER_STAND_INS, plugins: [minify()] },
  ],
};

const classicScript = {
  input: STANDALONE,
  treeshake: false,
  output: {
    file: 'dist/cdn/tab-host.global.js',
    format: 'iife',
    name: 'TabHost',
    plugins: [terser({ compress: false })],
  },
};

/** Each stands alone, so that it works as a classic script and as a module. */
const cdnLocales = LOCALES.map((tag) => ({
  input: `dist/locales/${tag}.js`,
  output: { file: `dist/cdn/locales/${tag}.js`, format: 'iife' },
}));

/**
 * Readable, with Lit as a dependency. The core is one module, because a user's bundler would make
 * a file of each set of small modules that the core shares with different features.
 */
const npmModules = {
  input: {
    index: 'dist/index.js',
    elements: 'dist/elements.js',
    context: 'dist/context.js',
    testing: 'dist/testing.js',
    ...Object.fromEntries(LOCALES.map((tag) => [`locales/${tag}`, `dist/locales/${tag}.js`])),
    'react/index': 'dist/react/index.js',
  },
  external: (id, importer) => !!importer && !id.startsWith('.') && !isAbsolute(id),
  plugins: [minifyTemplates()],
  output: {
    dir: 'dist',
    chunkFileNames: ({ name }) => `chunks/${name === 'define' ? 'core' : name}.js`,
    // An app that imports only an event class gets nothing else.
    manualChunks: (id) => (/core[\\/]events\.js$/.test(id) ? 'events' : undefined),
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    // Rollup drops directives.
    banner: ({ name }) => (name === 'react/index' ? "'use client';" : ''),
  },
};

export default [cdnModules, classicScript, ...cdnLocales, npmModules];
