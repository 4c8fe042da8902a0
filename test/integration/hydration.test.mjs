import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, useBrowser } from './support/browser.mjs';
import { prepare } from './support/server-rendered.mjs';
import { expectSelected, tab } from './support/tabs.mjs';

const visit = useBrowser();

const react = (app) => ['react/server.tsx', 'react/main.tsx', { app }];
const RECIPES = {
  Vue: ['vue/server.js', 'vue/main.js'],
  Svelte: ['svelte/server.js', 'svelte/main.js'],
  'React with tab-host/react': react('./react/App.tsx'),
  'React with plain tags': react('./react-tags/App.tsx'),
};
const ORDERS = [['upgrade', 'hydrate'], ['hydrate', 'upgrade'], ['both']];

/** The server renders Drafts. A host with no `value` starts on Inbox, which is no change. */
const STARTS = [
  { name: 'a link', search: '?tab=Sent', ends: 'Sent' },
  { name: 'a saved tab', saved: 'Sent', ends: 'Sent' },
  { name: 'the default', ends: 'Inbox', isUnbound: true },
];

const remembering = (source) =>
  source.replace(
    'label="Mail"',
    `$& persist="mail" ${source.includes('<TabHost') ? 'urlParam' : 'url-param'}="tab"`,
  );
const unbound = (source) => remembering(source).replace(/:?value=["{]selected["}]/, '');

async function startOver(page, { search = '', saved }) {
  await page.evaluate((value) => {
    localStorage.clear();
    const record = { version: 1, value, order: [], hidden: [] };
    if (value) localStorage['tab-host:mail'] = JSON.stringify(record);
  }, saved);
  await page.goto(page.url().split('?')[0] + search);
}

async function expectPlace(page, { search = '', saved, ends, isUnbound }) {
  await page.getByRole('textbox', { name: ends }).waitFor();
  await expectSelected(page, ends);
  const appsTab = async () => (await page.locator('output').textContent()).split(' ')[0];
  if (!isUnbound) await eventually(appsTab, ends);
  assert.equal(new URL(page.url()).search, search);
  const record = await page.evaluate(() => localStorage['tab-host:mail']);
  if (saved) assert.equal(JSON.parse(record).value, saved);

  // From here on the app is in step, and the server's tab is one like any other.
  await tab(page, 'Drafts').click();
  await page.getByRole('textbox', { name: 'Drafts' }).waitFor();
  await eventually(appsTab, 'Drafts');
}

for (const [framework, [server, client, alias]] of Object.entries(RECIPES)) {
  for (const edit of [remembering, unbound]) {
    test(`${framework}, ${edit === unbound ? 'without' : 'with'} value`, async (t) => {
      const app = await prepare(visit, server, client, { alias, edit });
      await app.open(async (page) => {
        for (const start of STARTS.filter((each) => edit === unbound || !each.isUnbound)) {
          for (const order of ORDERS) {
            await t.test(`keeps ${start.name}: ${order.join(', then ')}`, async () => {
              await startOver(page, start);
              for (const step of order) await app[step](page);
              await expectPlace(page, start);
            });
          }
        }
      });
    });
  }
}
