import { eventually } from '../integration/support/browser.mjs';
import { tab } from '../integration/support/tabs.mjs';
import { tool } from './support/app.mjs';
import { testApp } from './support/scenario.mjs';

const check = testApp({
  name: 'astro',
  build: [tool('astro'), 'build'],
  start: ['dist/server/entry.mjs'],
  isHydrated: () => history.state && document.readyState === 'complete',
  withBase: { needsBuild: true },
});

check('an island that renders a tab-item is a tab', async (me, page) => {
  await me.open('/island');
  await eventually(() => page.locator('astro-island:not([ssr]) > tab-item').count(), 2);
  await me.expectTab('Inbox');
  await tab(page, 'Drafts').click();
  await me.expectTab('Drafts');
  const drafts = page.locator('astro-island > tab-item').first();
  await eventually(() => drafts.getAttribute('data-visits'), '1');
  for (const name of ['Spam', 'Sent']) {
    await page.keyboard.press('ArrowRight');
    await me.expectTab(name);
  }
});
