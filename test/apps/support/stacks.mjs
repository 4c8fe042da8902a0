import assert from 'node:assert/strict';
import { eventually } from '../../integration/support/browser.mjs';

const DETAIL = '/guide/print?copies=2';
const TOP = 900;

const entryIndex = (page) => page.evaluate(() => window.navigation.currentEntry.index);

async function expectScreen(me, name, address, top) {
  await me.expectAddress(address);
  await me.expectCurrent(name);
  const heading = me.page.getByRole('heading', { name: 'The whole guide' });
  await heading.waitFor({ state: address === DETAIL ? 'visible' : 'hidden' });
  const scrollY = () => me.page.evaluate(() => window.scrollY);
  await eventually(scrollY, top);
  await me.settle();
  assert.equal(await scrollY(), top);
}

/** Makes a choice, which has to add one history entry. */
async function expectChoice(me, choose, ...screen) {
  const before = await entryIndex(me.page);
  await choose();
  await expectScreen(me, ...screen);
  assert.equal(await entryIndex(me.page), before + 1);
}

const goHome = (me) => expectChoice(me, () => me.link('Home').click(), 'Home', '/', 0);

const returnBy = (me, choose) => expectChoice(me, choose, 'Guide', DETAIL, TOP);

/** Follows a deep link, and reads on. */
async function readDetail(me) {
  await me.open(DETAIL);
  await expectScreen(me, 'Guide', DETAIL, 0);
  await me.page.mouse.wheel(0, TOP);
  await expectScreen(me, 'Guide', DETAIL, TOP);
}

/** The recipes don't have these features, and Astro renders a new host for each page. */
async function setOnHost(me, properties) {
  const host = me.page.locator('tab-host[navigation]');
  await host.evaluate((element, values) => void Object.assign(element, values), properties);
  await me.settle();
}

async function swipeOnward(page) {
  const { x, y, height } = await page
    .locator('tab-host[navigation] > :is(main, [slot=account])')
    .boundingBox();
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });
  const at = (offset) => ({ x: x + offset, y: y + height - 10 });
  await touch('touchStart', at(700));
  for (const offset of [650, 500, 350, 200, 100]) await touch('touchMove', at(offset));
  await touch('touchEnd');
}

/** The layout's bar has `remember`. */
export function stacks(check) {
  check(
    'a tab keeps its route and scroll: Back, Forward, a reload, a reselect',
    async (me, page) => {
      const chooseGuide = () => me.link('Guide').click();
      await readDetail(me);
      await goHome(me);
      await returnBy(me, chooseGuide);
      await page.goBack();
      await expectScreen(me, 'Home', '/', 0);
      await page.goForward();
      await expectScreen(me, 'Guide', DETAIL, TOP);

      await goHome(me);
      await me.reload();
      await expectScreen(me, 'Home', '/', 0);
      await returnBy(me, chooseGuide);
      await expectChoice(me, chooseGuide, 'Guide', '/guide', 0);
    },
  );

  check('a held choice, a swipe and More return to the route too', async (me, page) => {
    await readDetail(me);
    await goHome(me);
    await page.locator('tab-host').evaluate((host) => {
      const answer = new Promise((resolve) => (window.agree = resolve));
      host.addEventListener('tab-select', (event) => event.waitUntil(answer), { once: true });
    });
    await me.link('Guide').click();
    await expectScreen(me, 'Home', '/', 0);
    await returnBy(me, () => page.evaluate(() => window.agree()));

    await expectChoice(me, () => me.link('Account').click(), 'Account', '/account', 0);
    await setOnHost(me, { swipe: true });
    await returnBy(me, () => swipeOnward(page));

    await goHome(me);
    await setOnHost(me, { overflow: 'more', maxTabs: 2 });
    await me.bar.getByRole('button', { name: 'More' }).click();
    await returnBy(me, () => page.getByRole('menuitem', { name: 'Guide' }).click());
  });

  check('a remembered route that now redirects is forgotten', async (me, page) => {
    await page.addInitScript(() => {
      const tabs = ['guide', '/guide', 'Guide'].map((value) => ({ value, url: '/guide/old' }));
      sessionStorage.setItem('tab-host-routes', JSON.stringify({ version: 1, tabs }));
    });
    const chooseGuide = () => me.link('Guide').click();
    await me.open('/');
    await expectScreen(me, 'Home', '/', 0);
    await expectChoice(me, chooseGuide, 'Account', '/account', 0);
    await expectChoice(me, chooseGuide, 'Guide', '/guide', 0);
  });
}

export function matchedRoute(check) {
  check('a route in match belongs to its tab', async (me) => {
    await me.open('/search');
    await expectScreen(me, 'Guide', '/search', 0);
    await goHome(me);
    await expectChoice(me, () => me.link('Guide').click(), 'Guide', '/search', 0);
  });
}

export function drafts(check) {
  check('a draft outlasts a visit to the other tabs', async (me, page) => {
    const note = page.getByRole('textbox', { name: 'Note' });
    await me.open('/guide');
    await me.link('Print').click();
    await note.pressSequentially('Dear Ada');
    for (const name of ['Home', 'Account', 'Guide']) {
      await me.link(name).click();
      await me.expectCurrent(name);
      await note.waitFor({ state: name === 'Guide' ? 'visible' : 'hidden' });
    }
    assert.equal(await note.inputValue(), 'Dear Ada');
  });
}
