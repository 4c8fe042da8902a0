import { test } from 'node:test';
import { documentOf, moduleScript, useBrowser } from './support/browser.mjs';
import { bundle, REACT_VERSIONS } from './support/bundle.mjs';
import { runTool } from './support/project.mjs';
import { expectDragKeepsPanels, runScenario } from './support/scenario.mjs';

const visit = useBrowser();

/** Under the `development` condition, as in a dev server, Svelte and Lit add their own checks. */
async function runApp(main, options) {
  const folder = await bundle(['elements.js', main], { conditions: ['development'], ...options });
  const scripts = ['elements', 'main'].map((name) => moduleScript(`/project/${folder}/${name}.js`));
  const html = documentOf('<div id="app"></div>', scripts.join(''));
  await visit({ html }, runScenario);
  await visit({ html }, expectDragKeepsPanels);
}

for (const [version, alias] of Object.entries(REACT_VERSIONS)) {
  test(`${version} with tab-host/react`, () =>
    runApp('react/main.tsx', { alias: { ...alias, app: './react/App.tsx' } }));
}

test('React 19 with plain tags', () =>
  runApp('react/main.tsx', { alias: { app: './react-tags/App.tsx' } }));

test('Vue', () => runApp('vue/main.js'));

test('Svelte', () => runApp('svelte/main.js'));

test('Angular, compiled with strict templates', () => {
  runTool('@angular/compiler-cli', 'ngc', '--project', 'angular/tsconfig.json');
  return runApp('out/angular/main.js');
});
