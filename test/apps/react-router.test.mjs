import { tool } from './support/app.mjs';
import { returnsUnderPrefix } from './support/prefixes.mjs';
import { testApp } from './support/scenario.mjs';
import { drafts, matchedRoute, stacks } from './support/stacks.mjs';

const check = testApp({
  name: 'react-router',
  build: [tool('vite'), 'build'],
  start: [tool('vite'), 'preview'],
  isHydrated: () => document.querySelector('tab-host'),
  withBase: {},
  withHash: {},
  parts: [stacks, matchedRoute],
});

function checkWithPanels(title, steps) {
  check(`with a panel for each tab, ${title}`, async (me, page) => {
    await page.addInitScript(() => (window.hasPanels = true));
    await steps(me, page);
  });
}

for (const part of [stacks, drafts]) part(checkWithPanels);

for (const [kind, steps] of Object.entries(returnsUnderPrefix)) {
  checkWithPanels(`a tab returns to its route with a ${kind}`, steps);
}

for (const checkIn of [check, checkWithPanels]) {
  checkIn("a panel that routes on its tab's url keeps a deep link", async (me, page) => {
    await me.open('/settings/billing');
    await page.getByRole('heading', { name: 'Billing' }).waitFor();
    await me.settle();
    await me.expectAddress('/settings/billing');
  });
}

check('a controlled value holds from one unmatched route to the next', async (me) => {
  await me.open('/message/1');
  for (const id of [2, 3]) {
    await me.link('Next').click();
    await me.expectAddress(`/message/${id}`);
    await me.settle();
    await me.expectCurrent('Inbox');
  }
});
