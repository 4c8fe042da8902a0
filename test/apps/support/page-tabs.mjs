import assert from 'node:assert/strict';
import { tab } from '../../integration/support/tabs.mjs';

/** The account page, whose `value` is bound to the router's query. */
export function queryTabs(check) {
  check('a deep link opens its tab, and a wrong one the first', async (me) => {
    await me.open('/account?tab=Team');
    await me.expectTab('Team');
    await me.expectCurrent('Account');
    await me.expectAddress('/account?tab=Team');
    await me.open('/account?tab=nonsense');
    await me.expectTab('Profile');
  });

  check('Back and Forward walk through the tabs, and keep a draft', async (me, page) => {
    await me.open('/account');
    await me.field('Profile').pressSequentially('Dear Ada');
    await tab(page, 'Team').click();
    await me.expectAddress('/account?tab=Team');
    await me.expectTab('Team');
    await page.keyboard.press('ArrowRight');
    await me.expectAddress('/account?tab=Billing');
    await me.expectTab('Billing');
    await tab(page, 'Billing').and(page.locator(':focus')).waitFor();

    await page.goBack();
    await me.expectTab('Team');
    await page.goBack();
    await me.expectTab('Profile');
    await me.expectAddress('/account');
    assert.equal(await me.field('Profile').inputValue(), 'Dear Ada');
    await page.goForward();
    await me.expectTab('Team');
    await me.expectAddress('/account?tab=Team');
  });

  check('arrows that outrun the router end on the right tab', async (me, page) => {
    await me.open('/account');
    await tab(page, 'Profile').focus();
    for (let presses = 0; presses < 5; presses++) await page.keyboard.press('ArrowRight');
    await me.expectAddress('/account?tab=Billing');
    await me.expectTab('Billing');
  });

  check('Back from another route returns to the tab', async (me, page) => {
    await me.open('/account');
    await tab(page, 'Billing').click();
    await me.expectAddress('/account?tab=Billing');
    await me.link('Home').click();
    await page.getByRole('heading', { name: 'Welcome' }).waitFor();
    await page.goBack();
    await me.expectTab('Billing');
    await me.expectAddress('/account?tab=Billing');
  });
}

/** The guide, which has `url-param`, `persist` and panels that render on demand. */
export function urlParamTabs(check) {
  check('url-param: a deep link outlasts hydration', async (me) => {
    await me.open('/guide?tab=Use');
    await me.expectTab('Use');
    await me.expectAddress('/guide?tab=Use');
    await me.open('/guide#licence');
    await me.expectTab('About');
  });

  check('persist: the saved tab outlasts hydration, and a route change', async (me, page) => {
    await me.open('/guide');
    await tab(page, 'Use').click();
    await me.expectTab('Use');
    // The second visit shows that the first didn't save the server's tab.
    for (let visits = 0; visits < 2; visits++) {
      await me.open('/guide');
      await me.expectTab('Use');
    }
    await me.open('/');
    await me.link('Guide').click();
    await me.expectTab('Use');
  });

  check("url-param: the router's link to a query changes the tab", async (me, page) => {
    await me.open('/guide');
    await me.link('How to use it').click();
    await me.expectTab('Use');
    await me.expectAddress('/guide?tab=Use');
    await page.goBack();
    await me.expectAddress('/guide');
  });

  check("url-param: the router's link to a fragment opens its panel", async (me, page) => {
    await me.open('/guide');
    await me.link('The licence').click();
    await me.expectTab('About');
    assert.equal(new URL(page.url()).hash, '#licence');
  });
}
