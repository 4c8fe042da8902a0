import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { snippetsOf } from '../pages/manual.js';
import { documentOf, moduleScript, useBrowser } from './support/browser.mjs';
import { bundle } from './support/bundle.mjs';
import { BUNDLERS } from './support/bundlers.mjs';
import { installed, project, readJson, repository, runNode, sandbox } from './support/project.mjs';
import { expectSelected, markup } from './support/tabs.mjs';

const visit = useBrowser();
const { all, ...modules } = await import(pathToFileURL(join(installed, 'dist/modules.js')));

const nameOf = new Map(Object.entries(modules).map(([name, module]) => [module, name]));

/** All that a module refers to: the modules that it brings along, and their parts and styles. */
function reachedFrom(value, reached = new Set()) {
  if (Object(value) !== value || reached.has(value)) return reached;
  reached.add(value);
  for (const each of Object.values(value)) reachedFrom(each, reached);
  return reached;
}

/** How each style sheet begins, up to a character that a bundler might escape. */
const stylesIn = (reached) =>
  [...reached].flatMap(({ cssText }) => cssText?.match(/[^"'`\\]{1,80}/) ?? []);
const camelCase = (text) => text.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
const unique = (names) => [...new Set(names)].sort();

const appWith = (names) => `import { define } from 'tab-host/core';
  import { ${names} } from 'tab-host/modules';
  define({ modules: [${names}] });`;

const [MANUAL_APP] = snippetsOf(join(repository, 'docs/modules.md'), 'js');

/** Builds an app that lists `names`, checks what went into it, and returns its script's URL. */
async function expectOnly(names, bundler, source = appWith(names)) {
  mkdirSync(join(project, 'out'), { recursive: true });
  const root = mkdtempSync(join(project, 'out/app-'));
  writeFileSync(join(root, 'main.js'), source);
  await BUNDLERS[bundler](root);

  const dist = join(root, 'dist');
  const scripts = readdirSync(dist).filter((file) => file.endsWith('.js'));
  assert.equal(scripts.length, 1, `${scripts}`);
  const code = readFileSync(join(dist, scripts[0]), 'utf8');
  const { sources } = readJson(dist, `${scripts[0]}.map`);
  const files = sources.flatMap((path) => path.match(/(?<=tab-host\/dist\/).*/) ?? []);
  const folders = files.flatMap((file) => file.match(/(?<=^chunks\/modules\/)[^/]+/) ?? []);
  const reached = reachedFrom(names.map((name) => modules[name]));
  const expected = unique([...reached].flatMap((each) => nameOf.get(each) ?? []));

  const found = unique(folders.filter((folder) => folder !== 'shared').map(camelCase));
  assert.deepEqual(found, expected);
  const styles = stylesIn(reachedFrom(all)).filter((text) => code.includes(text));
  assert.deepEqual(unique(styles), unique(stylesIn(reached)));
  if (!names.length) assert.deepEqual(folders, []);
  const ofDefaultEntry = files.filter(
    (file) => !/^(chunks\/)?(core|styles|events|modules)\b/.test(file),
  );
  assert.deepEqual(ofDefaultEntry, []);
  assert.doesNotMatch(code.replace(/\/\*.*?\*\/|^\s*\/\/.*?$/gms, ''), /\bimport\(/);
  // Only menus need Floating UI.
  assert.equal(
    sources.some((path) => path.includes('@floating-ui')),
    expected.includes('more') || expected.includes('action'),
  );
  return `/${relative(sandbox, dist).replaceAll('\\', '/')}/${scripts[0]}`;
}

for (const bundler of Object.keys(BUNDLERS)) {
  test(`${bundler} gives one file with no module, if none is named`, async () => {
    await expectOnly([], bundler);
  });

  test(`${bundler} gives one working file with only the modules that the manual's example names`, async () => {
    const script = await expectOnly(['more', 'persist'], bundler, MANUAL_APP);
    const tabs = markup().replace('reorderable', 'overflow="more" max-tabs="1" persist="journal"');
    await visit({ html: documentOf(tabs, moduleScript(script)) }, async (page) => {
      await page.getByRole('button', { name: 'More' }).click();
      await page.getByRole('menuitem', { name: 'Plots' }).click();
      await expectSelected(page, 'Plots');
      await page.reload();
      await expectSelected(page, 'Plots');
    });
  });
}

test('each module comes without the others, except those that it needs', async (t) => {
  for (const name of Object.keys(modules)) await t.test(name, () => expectOnly([name], 'esbuild'));
});

test('`all` holds every module', () => {
  assert.deepEqual(new Set(all), new Set(Object.values(modules)));
});

test('a server imports both entries, and no tag is defined until define() is called', () => {
  const code = `
    const { TabHost, define } = await import('tab-host/core');
    const { all } = await import('tab-host/modules');
    class AcmeTabs extends TabHost { static modules = all; }
    console.log(typeof globalThis.customElements?.get('tab-host'));
    define({ modules: all });`;
  assert.equal(runNode('--input-type=module', '--eval', code), 'undefined\n');
});

test('a `modules` entry that is not a module gets an error that says so', async () => {
  const contents = "export * from 'tab-host/core'; export { all, more } from 'tab-host/modules';";
  const folder = await bundle([], { stdin: { contents, resolveDir: project } });
  await visit({ html: documentOf('') }, async (page) => {
    const messages = await page.evaluate(async (url) => {
      const { all, define, more, TabHost } = await import(url);
      const messageOf = (attempt) => {
        try {
          attempt();
          return 'No error.';
        } catch (error) {
          return error.message;
        }
      };
      class AcmeTabs extends TabHost {
        static modules = [more, 'persist'];
      }
      const entries = ['persist', undefined, null, { name: 'persist' }, () => {}, all];
      return {
        ofEntries: [
          ...entries.map((entry) => messageOf(() => define({ modules: [more, entry] }))),
          messageOf(() => customElements.define('acme-tabs', AcmeTabs)),
        ],
        ofOneModule: messageOf(() => define({ modules: more })),
        afterwards: messageOf(() => define({ modules: [more] })),
        tags: ['tab-host', 'tab-item'].filter((tag) => customElements.get(tag)),
      };
    }, `/project/${folder}/stdin.js`);

    for (const message of messages.ofEntries) {
      assert.match(message, /modules\[1\] is not a module from "tab-host\/modules"/);
    }
    assert.match(messages.ofOneModule, /modules must be an array/);
    assert.deepEqual([messages.afterwards, messages.tags], ['No error.', ['tab-host', 'tab-item']]);
  });
});
