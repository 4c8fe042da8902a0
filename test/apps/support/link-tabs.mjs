import assert from 'node:assert/strict';

/** The layout's bar: `navigation`, with the framework's own links and outlet. */
export function linkTabs(check) {
  check(
    'a click on the padding, Enter, Back and Forward go through the router',
    async (me, page) => {
      await me.open('/');
      await me.expectCurrent('Home');
      assert.equal(await page.getByRole('tab').count(), 0);

      await me.linkTab('Account').click({ position: { x: 3, y: 3 } });
      await me.expectTab('Profile');
      await me.expectAddress('/account');
      await me.expectCurrent('Account');

      await me.link('Account').press('ArrowRight');
      await me.link('Guide').and(page.locator(':focus')).waitFor();
      await me.expectAddress('/account');
      await page.keyboard.press('Enter');
      await me.expectTab('Install');
      await me.expectAddress('/guide');
      await me.expectCurrent('Guide');

      await page.goBack();
      await me.expectTab('Profile');
      await me.expectCurrent('Account');
      await page.goBack();
      await page.getByRole('heading', { name: 'Welcome' }).waitFor();
      await me.expectCurrent('Home');
      await page.goForward();
      await me.expectTab('Profile');
      await me.expectCurrent('Account');
      await me.expectAddress('/account');
    },
  );

  check('a route below a link keeps its tab current', async (me, page) => {
    const heading = page.getByRole('heading', { name: 'The whole guide' });
    await me.open('/guide/print');
    await heading.waitFor();
    await me.expectCurrent('Guide');

    await me.link('Guide').click();
    await me.link('Print').click();
    await heading.waitFor();
    await me.expectAddress('/guide/print');
    await me.expectCurrent('Guide');
  });

  check('a cancelled tab-select stops the router', async (me, page) => {
    await me.open('/');
    await page.locator('tab-host').evaluate((host) => {
      host.addEventListener('tab-select', (event) => event.preventDefault(), { once: true });
    });
    await me.link('Account').click();
    await me.link('Guide').click();
    await me.expectTab('Install');
    await page.goBack();
    await me.expectAddress('/');
    await me.expectCurrent('Home');
  });
}
