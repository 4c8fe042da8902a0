import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CDN, documentOf, useBrowser } from './support/browser.mjs';

const visit = useBrowser();

const CLOAK = '<link rel="stylesheet" href="/project/node_modules/tab-host/dist/cloak.css">';
const TEXT = `<h2>Heading</h2>${'<p>A line of text in a panel.</p>'.repeat(5)}`;
const PANELS = ['a', 'b', 'c'].map((name) => `<section slot="${name}">${TEXT}</section>`).join('');
const TOKENS = `--tab-height: 64px; --tab-panel-gap: 40px; --tab-bar-width: 150px;
  --tab-bar-margin: 12px; --tab-bar-padding: 4px`;

const pageWith = (attributes, { head = CLOAK, panels = PANELS, frame = '' } = {}) =>
  documentOf(
    `<div style="${frame}"><tab-host ${attributes}>
      <tab-item>a</tab-item><tab-item>b</tab-item><tab-item>c</tab-item>${panels}
    </tab-host></div><footer>${TEXT}</footer>`,
    head,
  );

const painted = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });

/** Where the headings are that can be seen: one in each shown panel, and the footer's. */
const headings = (page) =>
  page.locator('h2').evaluateAll((all) =>
    all
      .filter((heading) => heading.checkVisibility())
      .map((heading) => heading.getBoundingClientRect())
      .map(({ x, y, width }) => ({ x, y, width })),
  );

/** Loads the script only after the page has been painted, and returns the layout shift. */
async function upgradeLate(page) {
  await painted(page);
  await page.evaluate(async (url) => {
    window.shifts = [];
    window.observer = new PerformanceObserver((list) => window.shifts.push(...list.getEntries()));
    window.observer.observe({ type: 'layout-shift' });
    await import(url);
    await document.querySelector('tab-host').updateComplete;
  }, `${CDN}/tab-host.js`);
  await painted(page);
  return page.evaluate(() =>
    [...window.shifts, ...window.observer.takeRecords()].reduce((sum, { value }) => sum + value, 0),
  );
}

const frame = 'height: 400px';
const phone = { viewport: { width: 390, height: 700 } };
const LAYOUTS = {
  'a top bar': [''],
  'a top bar with tokens': [`style="${TOKENS}"`],
  'a top bar over a scrolling panel': ['scroller="panel"', { frame }],
  'a bottom bar': ['placement="bottom"', { frame }, phone],
  'a bottom bar in a parent with no height': ['placement="bottom"'],
  'a bottom bar on a scrolling page': ['placement="bottom" scroller="page"'],
  'a bottom bar with tokens': [`placement="bottom" scroller="page" style="${TOKENS}"`],
  'a start bar': ['placement="start"'],
  'a right-to-left end bar with tokens': [`placement="end" dir="rtl" style="${TOKENS}"`],
  'a wide adaptive bar': ['placement="adaptive"', { frame }],
  'a narrow adaptive bar': ['placement="adaptive"', { frame }, phone],
  'a hidden bar': ['bar-hidden'],
  'a bar with no panels': ['', { panels: '' }],
  "a framework's empty panels around the selected one": [
    'value="b"',
    { panels: `<div slot="a"><!----></div><div slot="b">${TEXT}</div><div slot="c"></div>` },
  ],
};

for (const [name, [attributes, content, options]] of Object.entries(LAYOUTS)) {
  test(`nothing moves on a late upgrade of ${name}`, (t) =>
    visit({ html: pageWith(attributes, content), ...options }, async (page) => {
      const before = await headings(page);
      const shift = await upgradeLate(page);
      t.diagnostic(`layout shift ${shift}`);
      assert.deepEqual(await headings(page), before);
      assert.ok(shift < 0.01, `The layout shift is ${shift}.`);
    }));
}

test('without cloak.css the same page does shift', (t) =>
  visit({ html: pageWith('', { head: '' }) }, async (page) => {
    const shift = await upgradeLate(page);
    t.diagnostic(`layout shift ${shift}`);
    assert.ok(shift > 0.01, `The layout shift is ${shift}.`);
  }));

test('with scripts off, the labels are a bar and every panel can be read', () =>
  visit({ html: pageWith(''), javaScriptEnabled: false }, async (page) => {
    assert.equal(await page.locator('section:visible').count(), 3);
    const [a, b, c] = await Promise.all(
      (await page.locator('tab-item').all()).map((item) => item.boundingBox()),
    );
    assert.deepEqual([b.y, c.y], [a.y, a.y]);
    assert.deepEqual([a.x, b.x, c.x], [8, 52, 96]);
  }));
