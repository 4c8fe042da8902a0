import { tab } from '../integration/support/tabs.mjs';
import { tool } from './support/app.mjs';
import { testApp } from './support/scenario.mjs';

const check = testApp({
  name: 'next',
  build: [tool('next'), 'build'],
  start: [tool('next'), 'start', '--hostname', '127.0.0.1'],
  isHydrated: () => document.querySelector('next-route-announcer'),
  withBase: { needsBuild: true },
});

check('router.refresh() keeps the tab in the query', async (me, page) => {
  await me.open('/account');
  await tab(page, 'Team').click();
  await me.expectAddress('/account?tab=Team');
  await Promise.all([
    page.waitForResponse(/\/account\?tab=Team/),
    page.evaluate(() => window.next.router.refresh()),
  ]);
  await me.expectTab('Team');
  await me.expectAddress('/account?tab=Team');
});
