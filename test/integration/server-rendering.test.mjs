import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { eventually, useBrowser } from './support/browser.mjs';
import { REACT_VERSIONS } from './support/bundle.mjs';
import { runScenario } from './support/scenario.mjs';
import { prepare } from './support/server-rendered.mjs';
import { expectSelected, tab } from './support/tabs.mjs';

const visit = useBrowser();

const prepareReact = (app, alias) =>
  prepare(visit, 'react/server.tsx', 'react/main.tsx', { alias: { ...alias, app } });

function checkHydration(app) {
  test('the HTML has the selected panel, no other, and no warning', () => {
    assert.match(app.html, /^<main>.*<\/main>$/);
    assert.deepEqual(app.html.match(/<textarea[^>]*>/g), ['<textarea aria-label="Drafts">']);
    assert.match(app.html, /<tab-host [^>]*max-panels="2"/);
  });

  for (const [first, second] of [
    ['upgrade', 'hydrate'],
    ['hydrate', 'upgrade'],
  ]) {
    test(`${first}, then ${second}`, () =>
      app.open(async (page) => {
        const field = await page.getByRole('textbox', { name: 'Drafts' }).elementHandle();
        await app[first](page);
        await app[second](page);
        assert.equal(await field.evaluate((node) => node.isConnected), true);
        await runScenario(page);
      }));
  }
}

const vue = await prepare(visit, 'vue/server.js', 'vue/main.js');
const tags = await prepareReact('./react-tags/App.tsx');
const reactApps = [];
for (const [version, alias] of Object.entries(REACT_VERSIONS)) {
  const mail = await prepareReact('./react/App.tsx', alias);
  reactApps.push([version, mail, await prepareReact('./react/Defaults.tsx', alias)]);
}

describe('Vue', () => checkHydration(vue));
describe('React 19 with plain tags', () => checkHydration(tags));

for (const [version, mail, defaults] of reactApps) {
  describe(`${version} with tab-host/react`, () => {
    checkHydration(mail);

    test('the app hears of a tab that was chosen before hydration', () =>
      mail.open(async (page) => {
        await mail.upgrade(page);
        await tab(page, 'Sent').click();
        await mail.hydrate(page);
        await eventually(
          () => page.locator('output').textContent(),
          'Sent of Inbox,Drafts,Sent,Admin',
        );
        await expectSelected(page, 'Sent');
        await page.getByRole('textbox', { name: 'Sent' }).waitFor();
      }));

    test('camelCase props are attributes in the HTML, and false ones are absent', () => {
      const html = defaults.html.replaceAll('="true"', '=""');
      assert.match(html, /^<tab-host class="wide" max-panels="3" url-param="tab" swipe="">/);
      assert.match(html, /<tab-item keep-alive="" data-selected="">/);
    });

    test("with no value, the first enabled tab's panel is served, and keeps early input", () =>
      defaults.open(async (page) => {
        assert.deepEqual(defaults.html.match(/<input[^>]*>/g), ['<input name="First"/>']);
        await page.getByRole('textbox').fill('Typed early');
        await defaults.hydrate(page);
        assert.equal(
          await page.getByRole('tabpanel').getByRole('textbox').inputValue(),
          'Typed early',
        );
      }));
  });
}
