import { eventually } from '../../integration/support/browser.mjs';

export const BASE_PATH = '/app';

const DETAIL = '/guide/print?copies=2';
const TOP = 900;

/** A short visit to an app whose routes follow `prefix` in the URL. It starts at `start`. */
async function leaveAndReturn(me, prefix, start) {
  const { page } = me;
  const scrollY = () => page.evaluate(() => window.scrollY);
  const heading = (name) => page.getByRole('heading', { name }).waitFor();
  async function choose(name) {
    await me.link(name).click();
    await me.expectCurrent(name);
    await me.settle();
  }

  await me.open(start);
  await me.expectCurrent('Home');
  await choose('Account');
  await me.expectAddress(`${prefix}/account`);
  await choose('Home');
  await heading('Welcome');
  await choose('Account');
  await me.expectAddress(`${prefix}/account`);

  await page.goto('about:blank');
  await me.open(prefix + DETAIL);
  await me.expectCurrent('Guide');
  await heading('The whole guide');
  await me.settle();
  await page.mouse.wheel(0, TOP);
  await eventually(scrollY, TOP);
  await choose('Home');
  await heading('Welcome');
  await choose('Guide');
  await me.expectAddress(prefix + DETAIL);
  await heading('The whole guide');
  await eventually(scrollY, TOP);
}

/** The apps that choose their router in the browser read these globals. */
export const returnsUnderPrefix = {
  async base(me, page) {
    await page.addInitScript((path) => (window.basePath = path), BASE_PATH);
    await leaveAndReturn(me, BASE_PATH, `${BASE_PATH}/`);
  },
  async hash(me, page) {
    await page.addInitScript(() => (window.hasHash = true));
    await leaveAndReturn(me, '/#', '/');
  },
};
