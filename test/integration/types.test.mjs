import assert from 'node:assert/strict';
import { test } from 'node:test';
import { installed, readJson, runTool } from './support/project.mjs';

// The fixtures mark each mistake as an expected error, so a type that is too loose fails too.
test('the DOM, JSX tags and React 19 components are typed', () => {
  assert.equal(runTool('typescript', 'tsc', '--project', 'types'), '');
});

test("the components compile with React 18's types", () => {
  assert.equal(runTool('typescript', 'tsc', '--project', 'types/tsconfig.react-18.json'), '');
});

for (const [module, resolution] of [
  ['esnext', 'bundler'],
  ['nodenext', 'nodenext'],
]) {
  test(`tab-host/core and tab-host/modules are typed under ${resolution}`, () => {
    const options = ['--module', module, '--moduleResolution', resolution];
    assert.equal(runTool('typescript', 'tsc', '--project', 'core-types', ...options), '');
  });
}

for (const framework of ['solid', 'preact']) {
  test(`JSX tags are typed in ${framework}`, () => {
    assert.equal(runTool('typescript', 'tsc', '--project', framework), '');
  });
}

test('Vue templates are typed', () => {
  assert.equal(runTool('vue-tsc', 'vue-tsc', '--project', 'vue'), '');
});

test('Svelte templates are typed', () => {
  // Svelte's markup can't mark an error as expected.
  const options = ['--workspace', 'svelte', '--output', 'machine'];
  assert.throws(
    () => runTool('svelte-check', 'svelte-check', ...options),
    ({ message }) => {
      const places = message.match(/(?<=(ERROR|WARNING) )"[^"]+" \d+/g);
      assert.deepEqual(
        places,
        [5, 6, 7].map((line) => `"Mistakes.svelte" ${line}`),
        message,
      );
      return true;
    },
  );
});

test("editors' data offers the keywords and tokens", () => {
  const named = (list, name) => list.find((entry) => entry.name === name);
  const overflowIn = (tags) => named(named(tags, 'tab-host').attributes, 'overflow');
  const { tags } = readJson(installed, 'dist/vscode.html-data.json');
  const { properties } = readJson(installed, 'dist/vscode.css-data.json');
  const { contributions } = readJson(installed, readJson(installed, 'package.json')['web-types']);

  assert.deepEqual(overflowIn(tags).values, [{ name: 'scroll' }, { name: 'more' }]);
  assert.ok(named(properties, '--tab-accent'));
  assert.equal(overflowIn(contributions.html.elements).value.type, "'scroll' | 'more'");
});
