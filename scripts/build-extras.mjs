// Adds to dist what the compiler doesn't write: style sheets, typed tags and data for editors.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { getWebTypesData } from 'custom-element-jet-brains-integration';
import {
  getVsCodeCssCustomData,
  getVsCodeHtmlCustomData,
} from 'custom-element-vs-code-integration';
import { build } from 'esbuild';
import { typedTags } from './manifest/typed-tags.mjs';

const EMPTY_MODULE = 'export {};\n';
const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'));

/** Importing `side.css?adaptive` gives that file's rules for `placement="adaptive"`. */
const adaptive = {
  name: 'adaptive',
  setup({ onLoad }) {
    onLoad({ filter: /\.css$/ }, ({ path, suffix }) => {
      if (suffix !== '?adaptive') return;
      const contents = readFileSync(path, 'utf8').replace(/(?<=\[placement\*=')\w+/g, 'adaptive');
      return { contents, loader: 'css' };
    });
  },
};

for (const name of ['cloak', 'looks']) {
  const entryPoints = [`src/styles/${name}/index.css`];
  // Looks serve browsers with no CSS nesting too. The cloak needs newer selectors than that anyway.
  const supported = { nesting: name === 'cloak' };
  await build({
    entryPoints,
    outfile: `dist/${name}.css`,
    bundle: true,
    supported,
    plugins: [adaptive],
  });
  // TypeScript checks that even an import for its side effect resolves.
  writeFileSync(`dist/${name}.css.d.ts`, EMPTY_MODULE);
}

mkdirSync('dist/types', { recursive: true });
for (const [framework, declarations] of typedTags(manifest)) {
  writeFileSync(`dist/types/${framework}.d.ts`, declarations);
  // A plain `import` of the types reaches the bundler.
  writeFileSync(`dist/types/${framework}.js`, EMPTY_MODULE);
}

// Tokens have their own entries, and would make a tag's tooltip a page long.
const options = { hideCssPropertiesDocs: true };
writeFileSync('dist/vscode.html-data.json', getVsCodeHtmlCustomData(manifest, options));
writeFileSync('dist/vscode.css-data.json', getVsCodeCssCustomData(manifest, options));
writeFileSync('dist/web-types.json', getWebTypesData(manifest, { ...options, packageJson: false }));
