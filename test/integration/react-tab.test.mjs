import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { documentOf, eventually, moduleScript, useBrowser } from './support/browser.mjs';
import { bundle, REACT_VERSIONS } from './support/bundle.mjs';
import { prepare } from './support/server-rendered.mjs';
import { tab } from './support/tabs.mjs';

const visit = useBrowser();
const reports = (page) => () => page.locator('output').allTextContents();
const AT_FIRST = ['home,true,home,', 'x,true,x,', 'b,false,b,'];

for (const [version, react] of Object.entries(REACT_VERSIONS)) {
  const options = { alias: { ...react, app: './react/Aware.tsx' } };
  const script = moduleScript(`/project/${await bundle(['react/main.tsx'], options)}/main.js`);
  const served = await prepare(visit, 'react/server.tsx', 'react/main.tsx', options);
  const check = (name, steps) =>
    test(name, () => visit({ html: documentOf('<div id="app"></div>', script) }, steps));
  const atFirst = (page) => AT_FIRST.with(0, `${AT_FIRST[0]}${new URL(page.url()).pathname}#home`);

  describe(version, () => {
    check('useTab() follows the tab in a panel, a nested panel and the outlet', async (page) => {
      await eventually(reports(page), atFirst(page));
      await tab(page, 'Second').click();
      await eventually(reports(page), [atFirst(page)[0], 'x,false,x,', 'b,true,b,']);
    });

    test('useTab() answers on a server, and hydrates', () => {
      const answers = served.html.match(/(?<=<output[^>]*>)[^<]*/g);
      assert.deepEqual(answers, ['home,true,,#home', 'x,true,,', 'b,false,,']);
      return served.open(async (page) => {
        await served.both(page);
        await eventually(reports(page), atFirst(page));
      });
    });

    for (const away of ['First', 'Second']) {
      check(`a draft outlives its tab's rename while ${away} is selected`, async (page) => {
        await page.getByLabel('Draft').fill('Dear all');
        await tab(page, away).click();
        await page.getByRole('button', { name: 'Rename' }).click();
        await page.locator('[slot=z]').waitFor({ state: 'attached' });
        await tab(page, 'First').click();
        assert.equal(await page.getByLabel('Draft').inputValue(), 'Dear all');
      });
    }

    check('print() has an unvisited panel, and the host in it', async (page) => {
      await page.locator('[print]').evaluate((host) => host.updateComplete);
      const isPrinted = await page.evaluate(() => {
        let isShown;
        addEventListener(
          'beforeprint',
          () => (isShown = document.querySelector('p')?.checkVisibility()),
        );
        print();
        return isShown;
      });
      assert.equal(isPrinted, true);
      await page.getByText('Unvisited').waitFor({ state: 'detached' });
    });
  });
}
