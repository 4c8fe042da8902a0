import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { documentOf, eventually, moduleScript, useBrowser } from './support/browser.mjs';
import { bundle, REACT_VERSIONS } from './support/bundle.mjs';
import { pageOf, prepare } from './support/server-rendered.mjs';
import { expectSelected, panel, tab } from './support/tabs.mjs';

const visit = useBrowser();

const prepareReact = (app, alias) =>
  prepare(visit, 'react/stream.tsx', 'react/main.tsx', { alias: { ...alias, app } });
const marked = (page) => page.locator('[data-selected]').allTextContents();

for (const [version, alias] of Object.entries(REACT_VERSIONS)) {
  const folder = await bundle(['react/hiding.tsx'], { alias });
  const html = documentOf('<div id="app"></div>', moduleScript(`/project/${folder}/hiding.js`));

  describe(version, () => {
    for (const hider of alias.react ? ['Suspense'] : ['Suspense', 'Activity']) {
      test(`a controlled host that ${hider} hides follows Back`, () =>
        visit({ html }, async (page) => {
          await tab(page, 'B').click();
          await page.evaluate((name) => window.hide(name), hider);
          await page.locator('tab-host').waitFor({ state: 'hidden' });
          await page.goBack();
          await eventually(() => page.locator('output').textContent(), 'A');
          await page.evaluate(() => window.hide(''));
          await expectSelected(page, 'A');
          assert.equal(await panel(page, 'A').textContent(), 'Panel A');
        }));
    }

    test('a lazy panel leaves the bar and the focus where they are', () =>
      visit({ html }, async (page) => {
        await tab(page, 'A').press('End');
        await page.waitForFunction(() => window.deliver);
        assert.equal(await page.locator('tab-host').isVisible(), true);
        await page.evaluate(() => window.deliver());
        await page.getByText('A chart').waitFor();
        assert.equal(await page.locator(':focus').textContent(), 'Lazy');
      }));

    test('a streamed tab and plain panels hydrate after the upgrade, in silence', async () => {
      const app = await prepareReact('./react/Streamed.tsx', alias);
      const [shell, ...rest] = app.html.split(/(?=<script|<div hidden)/);
      assert.doesNotMatch(shell, />Streamed</);
      await visit({ html: pageOf(shell) }, async (page) => {
        assert.deepEqual(await marked(page), ['Plain', 'A plain panel']);
        assert.deepEqual(await page.locator('section:visible').allTextContents(), [
          'A plain panel',
        ]);
        await app.upgrade(page);
        // React's script moves the tab in from where the stream puts it.
        for (const html of rest) {
          await page.evaluate((part) => {
            document.body.append(document.createRange().createContextualFragment(part));
          }, html);
        }
        await tab(page, 'Streamed').waitFor();
        await app.hydrate(page);
        await tab(page, 'Streamed').click();
        await eventually(() => marked(page), ['Streamed', "A late tab's panel"]);
      });
    });

    test('link tabs hydrate after the upgrade, and none is marked on a guess', async () => {
      const app = await prepareReact('./react/Links.tsx', alias);
      await app.open(async (page) => {
        assert.deepEqual(await marked(page), []);
        await app.upgrade(page);
        await page.locator('a[aria-current]').waitFor();
        await app.hydrate(page);
        await eventually(() => marked(page), ['Pages']);
      });
    });
  });
}
