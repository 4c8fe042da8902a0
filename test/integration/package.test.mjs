import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { bundle } from './support/bundle.mjs';
import { installed, project, readJson, runNode, runTool, tarball } from './support/project.mjs';

const manifest = readJson(installed, readJson(installed, 'package.json').customElements);
const { declarations } = manifest.modules[0];

/** Evaluates `expression` in plain Node, with the entry's exports as `entry`. */
function inNode(specifier, expression) {
  const code = `import * as entry from '${specifier}'; console.log(JSON.stringify(${expression}))`;
  return JSON.parse(runNode('--input-type=module', '--eval', code));
}

test('publint finds nothing', () => {
  assert.match(runTool('publint', 'publint', 'run', tarball, '--strict'), /All good/);
});

test('the types resolve in every module mode', () => {
  // The package is ES modules only, by design.
  const options = ['--ignore-rules', 'cjs-resolves-to-esm', '--no-definitely-typed'];
  assert.match(runTool('@arethetypeswrong/cli', 'attw', tarball, ...options), /No problems found/);
});

test('the tarball holds no source or tests, and React is not installed with it', () => {
  const files = ['LICENSE', 'custom-elements.json', 'dist', 'package.json'];
  assert.deepEqual(
    readdirSync(installed)
      .filter((name) => name !== 'README.md')
      .sort(),
    files,
  );
  assert.equal(readdirSync(join(project, 'node_modules')).includes('react'), false);
});

test('every npm entry imports in Node, and exports what is documented', () => {
  const documented = declarations.map(({ name }) => name).sort();
  const expected = {
    'tab-host': documented,
    'tab-host/elements': documented,
    'tab-host/core': documented,
    'tab-host/react': ['TabHost', 'TabItem', 'TabPanel', 'useTab'],
    'tab-host/context': ['tabContext'],
    'tab-host/locales/de': [],
    'tab-host/testing': [],
    'tab-host/types/preact': [],
    'tab-host/types/solid': [],
    'tab-host/types/react': [],
    'tab-host/types/svelte': [],
    'tab-host/types/vue': [],
  };
  for (const [specifier, names] of Object.entries(expected)) {
    assert.deepEqual(inNode(specifier, 'Object.keys(entry)'), names, specifier);
  }
});

test('the CDN files import in Node too', () => {
  for (const file of ['tab-host.js', 'tab-host.standalone.js']) {
    assert.equal(inNode(`tab-host/dist/cdn/${file}`, 'typeof entry.TabHost'), 'function');
  }
  assert.deepEqual(inNode('tab-host/dist/cdn/tab-host.global.js', 'Object.keys(entry)'), []);
});

test("the manifest lists each element's own attributes", () => {
  for (const { name, attributes } of declarations.filter(({ tagName }) => tagName)) {
    const observed = inNode('tab-host/elements', `entry.${name}.observedAttributes`);
    assert.deepEqual(
      attributes.map((attribute) => attribute.name).sort(),
      observed.filter((attribute) => !attribute.startsWith('aria-')).sort(),
    );
  }
});

test('the React components take every attribute as a camelCase prop', () => {
  for (const { name, attributes } of declarations.filter(({ tagName }) => tagName)) {
    const props = JSON.stringify(Object.fromEntries(attributes.map((a) => [a.fieldName, 'x'])));
    const element = `(await import('react')).createElement(entry.${name}, ${props})`;
    const html = inNode(
      'tab-host/react',
      `(await import('react-dom/server')).renderToString(${element})`,
    );
    assert.deepEqual(html.match(/[\w-]+(?=="x")/g).sort(), attributes.map((a) => a.name).sort());
  }
});

test('a bundler keeps the imports that have an effect, and drops the one that has none', async () => {
  async function bundled(specifier, file = 'stdin.js') {
    const stdin = { contents: `import '${specifier}';`, resolveDir: project };
    const folder = await bundle([], { stdin, splitting: false });
    return readFileSync(join(project, folder, file), 'utf8');
  }
  assert.match(await bundled('tab-host'), /^define\(\);$/m);
  assert.match(await bundled('tab-host/react'), /^define\(\);$/m);
  assert.match(await bundled('tab-host/cloak.css', 'stdin.css'), /:defined/);
  assert.match(await bundled('tab-host/looks.css', 'stdin.css'), /segmented/);
  assert.match(await bundled('tab-host/locales/de'), /Tabs bearbeiten/);
  assert.doesNotMatch(await bundled('tab-host'), /Tabs bearbeiten/);
  assert.doesNotMatch(await bundled('tab-host/context'), /LitElement/);
  assert.equal(await bundled('tab-host/elements'), '');
});

test('a bundler takes an event class without the elements', async () => {
  const contents = "export { TabChangeEvent } from 'tab-host/elements';";
  const folder = await bundle([], { stdin: { contents, resolveDir: project }, splitting: false });
  assert.doesNotMatch(readFileSync(join(project, folder, 'stdin.js'), 'utf8'), /LitElement/);
});

test('the npm modules keep their comments and names, and have minified styles', () => {
  const core = readFileSync(join(installed, 'dist/chunks/core.js'), 'utf8');
  assert.match(core, /\*\/\n(let TabHost\$1 = )?class TabHost extends LitElement \{\n/);
  const sheets = readFileSync(join(installed, 'dist/chunks/styles.js'), 'utf8');
  const styles = sheets.match(/(?<= css ?`)[^`]*/g);
  assert.ok(styles.length > 1);
  for (const text of styles) assert.doesNotMatch(text, /\n|\/\*/);
});

test('the React entry is marked as client code', () => {
  assert.match(readFileSync(join(installed, 'dist/react/index.js'), 'utf8'), /^'use client';/);
});
