// Bundles what `tsc` wrote to dist. The order matters: each of the last two builds reads or replaces
// a file of an earlier one.
import { readdirSync } from 'node:fs';
import { relative } from 'node:path';
import minifyLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { shortenCss } from './scripts/shorten-css.mjs';
import { shortenMembers } from './scripts/shorten-members.mjs';
import {
  allStyles,
  droppableStyles,
  eagerStyles,
  stylesFirst,
} from './scripts/styles-together.mjs';
import { bundleLazyParts, copyModules, STATIC } from './scripts/bundle-lazy-parts.mjs';
import { decorateHelper } from './scripts/decorate-helper.mjs';

/** Has V8 compile a file as it loads, instead of bit by bit during the first mount or gesture. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

/** All that Lit's browser build touches as it loads, so that importing a bundle on a server is safe. */
const SERVER_STAND_INS =
  'const { HTMLElement = class {}, document = { createTreeWalker() {} } } = globalThis;';

const STANDALONE = 'dist/cdn/tab-host.standalone.js';

const EAGER_STYLES = eagerStyles();

const LOCALES = readdirSync('src/locales').flatMap((file) => file.match(/^.+(?=\.ts$)/) ?? []);

/** One worker an output, because each new one is slow until V8 has optimised Terser in it. */
const minify = (format, passes = 1) =>
  terser({
    maxWorkers: 1,
    ecma: 2022,
    compress: { passes },
    format: { comments: false, ...format },
  });

const shrink = () => [
  minifyLiterals({ exclude: '**/node_modules/**', failOnError: true }),
  shortenCss(),
  shortenMembers(),
];

const cdnModules = {
  input: 'dist/index.js',
  preserveEntrySignatures: 'allow-extension',
  plugins: [decorateHelper(), nodeResolve(), stylesFirst(EAGER_STYLES), shrink()],
  output: {
    dir: 'dist/cdn',
    entryFileNames: 'tab-host.js',
    chunkFileNames: 'tab-host.[name].[hash].js',
    intro: ({ isEntry }) => (isEntry ? SERVER_STAND_INS : ''),
    plugins: [minify({ preamble: COMPILE_HINT }, 2)],
  },
};

const standalone = {
  input: 'dist/index.js',
  plugins: [decorateHelper(), nodeResolve(), bundleLazyParts(), stylesFirst(allStyles()), shrink()],
  output: { file: STANDALONE, intro: SERVER_STAND_INS, plugins: [minify()] },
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
 * esbuild puts files in one chunk only if the same lazy parts import them. With this in every lazy
 * part, a plain page gets the core and the eager parts as one file, which is a kilobyte smaller.
 */
const KEEP_WITH_CORE = "import { define as keepWithCore } from './full-host.js';";

/** Names the chunk of the npm build that a file goes in. Rollup places the rest. */
function npmChunkOf(id) {
  const path = relative('dist', id).replaceAll('\\', '/');
  // An app that imports only an event class, or `tab-host/context`, gets no element.
  if (/^(core\/(events|holds)|dom\/(unclobbered|warn))\.js$/.test(path)) return 'events';
  // Side by side in an app's bundle, the styles compress better.
  if (EAGER_STYLES.includes(id)) return 'styles';
  // One file, or an app's bundler would split it by which lazy parts share each piece.
  if (/^(core|dom|item|model)\/|^host\/(tab-host|register)/.test(path)) return 'core';
  // A file each, so that an app's bundler drops those of the modules that it doesn't name.
  return path.match(/^(modules\/.+)\.js\?static$/)?.[1];
}

/** Readable, with Lit as a dependency. */
const npmModules = {
  input: {
    index: 'dist/index.js',
    elements: 'dist/elements.js',
    core: 'dist/core.js',
    modules: `dist/modules.js${STATIC}`,
    context: 'dist/context.js',
    testing: 'dist/testing.js',
    ...Object.fromEntries(LOCALES.map((tag) => [`locales/${tag}`, `dist/locales/${tag}.js`])),
    'react/index': 'dist/react/index.js',
  },
  external: [/^(lit|react|react-dom)($|\/)/, /^@(lit|floating-ui)\//],
  plugins: [
    decorateHelper(),
    copyModules(),
    bundleLazyParts((id) => id.endsWith(STATIC)),
    shrink(),
    droppableStyles(),
  ],
  output: {
    dir: 'dist',
    chunkFileNames: 'chunks/[name].js',
    manualChunks: npmChunkOf,
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    // Rollup drops directives.
    banner: ({ name }) => (name === 'react/index' ? "'use client';" : ''),
    intro: ({ isDynamicEntry }) => (isDynamicEntry ? KEEP_WITH_CORE : ''),
  },
};

export default [cdnModules, standalone, classicScript, ...cdnLocales, npmModules];
