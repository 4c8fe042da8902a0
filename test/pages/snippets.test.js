import { deepEqual, ok } from 'node:assert/strict';
import { test } from 'node:test';
import { snippetsOf } from './manual.js';
import { open, SCRIPT } from './open-page.js';

// The pages on installing and frameworks are run by the integration tests.
const PAGES = ['selection', 'panels', 'layout', 'looks', 'reorder'].map(
  (name) => `docs/${name}.md`,
);

for (const path of ['README.md', ...PAGES]) {
  test(`the HTML in ${path} gives working tabs`, async () => {
    const snippets = snippetsOf(path, 'html');
    ok(snippets.length > 0);
    for (const snippet of snippets) {
      const { page, problems } = await open(path === 'README.md' ? snippet : SCRIPT + snippet);
      for (const index of [0, 1]) {
        const tab = page.getByRole('tab').nth(index);
        await tab.click({ position: { x: 20, y: 20 } });
        await tab.and(page.getByRole('tab', { selected: true })).waitFor();
      }
      deepEqual(problems, []);
      await page.close();
    }
  });
}

test('the labels in docs/design-systems.md are the defaults', async () => {
  const { page, problems } = await open(`${SCRIPT}<tab-host></tab-host>`);
  const defaults = await page.locator('tab-host').evaluate((host) => host.labels);
  const [snippet] = snippetsOf('docs/design-systems.md', 'js', 'Languages');
  deepEqual([await page.evaluate(snippet), problems], [defaults, []]);
});
