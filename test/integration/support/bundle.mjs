import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { build } from 'esbuild';
import { project, runNode } from './project.mjs';

export const REACT_VERSIONS = {
  'React 19': {},
  'React 18': { react: 'react-18', 'react-dom': 'react-dom-18' },
};

const COMPILERS = {
  async '.vue'(source, filename, ssr) {
    const { compileScript, parse } = await import('vue/compiler-sfc');
    const compilerOptions = { isCustomElement: (tag) => tag.startsWith('tab-') };
    const { descriptor } = parse(source, { filename, templateParseOptions: compilerOptions });
    const templateOptions = { ssr, ssrCssVars: [], compilerOptions };
    return compileScript(descriptor, { id: 'app', inlineTemplate: true, templateOptions }).content;
  },
  async '.svelte'(source, filename, ssr) {
    const { compile } = await import('svelte/compiler');
    const { js, warnings } = compile(source, {
      filename,
      dev: !ssr,
      generate: ssr ? 'server' : 'client',
    });
    if (warnings.length) throw new Error(warnings.join('\n'));
    return js.code;
  },
};

const components = (ssr, edit = (source) => source) => ({
  name: 'components',
  setup(bundler) {
    const read = (path) => edit(readFileSync(path, 'utf8'));
    bundler.onLoad({ filter: /App\.tsx$/ }, ({ path }) => ({
      contents: read(path),
      loader: 'tsx',
    }));
    bundler.onLoad({ filter: /\.(vue|svelte)$/ }, async ({ path }) => ({
      contents: await COMPILERS[parse(path).ext](read(path), path, ssr),
      loader: 'ts',
    }));
  },
});

/**
 * Bundles in development mode, where frameworks warn, after `edit` has changed the app's source.
 * Returns the output's folder in the project.
 */
export async function bundle(entries, { edit, ...options } = {}) {
  const folder = `out/${randomUUID()}`;
  await build({
    absWorkingDir: project,
    entryPoints: entries,
    entryNames: '[name]',
    outdir: folder,
    bundle: true,
    splitting: true,
    format: 'esm',
    jsx: 'automatic',
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    },
    plugins: [components(options.platform === 'node', edit)],
    logLevel: 'silent',
    ...options,
  });
  return folder;
}

/** Runs a server entry in Node, and returns all that it printed, warnings included. */
export async function renderOnServer(entry, options) {
  const folder = await bundle([entry], {
    platform: 'node',
    // Node itself loads the package, as under most servers, unless React has to be swapped in it.
    external: options?.alias?.react ? [] : ['tab-host', 'react', 'react-dom', 'vue'],
    banner: {
      js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);",
    },
    ...options,
  });
  return runNode(join(folder, `${parse(entry).name}.js`)).trim();
}
