import { expect, frames, hostMarkup, ICON, itWith, openPage, Tabs } from '../support/index.js';

const HEAD = `<link rel="stylesheet" href="/dist/cloak.css">
  <style>html, body { height: 100%; margin: 0; font: 16px sans-serif }</style>`;
const LOOKS = '<link rel="stylesheet" href="/dist/looks.css">';
const LABELS = { a: 'Home', b: 'Recent files', c: 'Me' };
const TOKENS = `style="--tab-height: 64px; --tab-panel-gap: 40px; --tab-bar-width: 190px;
  --tab-bar-margin: 12px; --tab-bar-padding: 4px; --tab-padding: 10px; --tab-icon-size: 30px"`;

const mark = (value) => (value === 'b' ? 'data-selected' : '');
const text = (lines) => `<div data-measured>${'A line of text.<br>'.repeat(lines)}</div>`;

const items = (content = (label) => label, extra = {}, labels = LABELS) =>
  Object.entries(labels)
    .map(
      ([value, label]) =>
        `<tab-item value="${value}" ${mark(value)} ${extra[value] ?? ''}>
          ${content(`<span data-measured>${label}</span>`, value)}
        </tab-item>`,
    )
    .join('\n');
const withIcon = (label) => `${ICON} ${label}`;
const panels = (lines = 3) =>
  Object.keys(LABELS)
    .map((value) => `<section slot="${value}" ${mark(value)}>${text(lines)}</section>`)
    .join('');

const EXTRAS = `<button slot="bar-end">Help</button><b slot="bar-start">Logo</b>`;
const links = items((label, value) => `${ICON}<a href="#${value}">${label}</a>`, { c: 'badge=3' });
const OUTLET = `<main style="max-width: 300px; margin: auto; padding: 8px">${text(40)}</main>`;

/** The boxes of all that shows, with a name for each. */
function boxes({ document }) {
  const all = document.querySelectorAll(
    'tab-host > :not([slot=bar-accessory]), tab-item > svg, [data-measured], footer',
  );
  const shown = [...all].filter((each) => each.checkVisibility() && each.getClientRects().length);
  return shown.map((each) => {
    const { x, y, width, height } = each.getBoundingClientRect();
    const name = `${each.localName} ${each.slot} ${each.textContent.trim().slice(0, 12)}`;
    // A panel that is taller than its host scrolls itself until there is a box around it.
    return each.localName === 'section'
      ? { name, x, y, width: each.clientWidth, height: 0 }
      : { name, x, y, width, height };
  });
}

async function open(attributes, children, width = 700, head = HEAD) {
  const body = `${hostMarkup(`value="b" ${attributes}`, children)}<footer>Footer</footer>`;
  const page = await openPage(body, { head, suffix: '#b', settles: false });
  page.view.frameElement.width = width;
  while (page.view.document.readyState !== 'complete') await frames(1);
  await frames();
  return page;
}

async function expectNoMove({ view, host }) {
  const before = boxes(view);
  await view.eval(`import('${location.origin}/dist/cdn/tab-host.js')`);
  await new Tabs(host).settle();
  const after = boxes(view);
  expect(before.map(({ name }) => name)).to.eql(after.map(({ name }) => name));
  const moves = before.flatMap((box, index) =>
    ['x', 'y', 'width', 'height']
      .filter((key) => Math.abs(box[key] - after[index][key]) > 1)
      .map((key) => `${box.name}: ${key} ${box[key]} to ${after[index][key]}`),
  );
  expect(moves.join('; ')).to.equal('');
}

const CASES = {
  'plain labels': ['', items() + panels()],
  'icons and badges': ['', items(withIcon, { a: 'badge=7', c: 'badge=dot' }) + panels()],
  'marks beside plain labels': ['', items(undefined, { a: 'badge=New', b: 'closable' }) + panels()],
  'centred tabs between extras': ['justify="center"', panels(30) + items() + EXTRAS],
  'tabs at the end, with an icon gap': [
    'justify="end" style="--tab-icon-gap: 3px"',
    panels(30) + items(withIcon) + EXTRAS,
  ],
  'stretched tabs and Edit': ['justify="stretch" customizable', items(withIcon) + panels(30)],
  'tokens, right to left': [`dir="rtl" justify="start" ${TOKENS}`, items() + EXTRAS + panels()],
  'a panel that scrolls': ['scroller="panel" indicator="dot"', items() + panels(60)],
  'a page that scrolls': ['scroller="page" indicator="pill"', items() + panels(60) + EXTRAS],
  'a hidden and a disabled tab': ['', items(withIcon, { a: 'hidden', c: 'disabled' }) + panels()],
  'a raised button': ['', `${items(withIcon)}<button slot="bar-action">+</button>${panels()}`],
  'links and an outlet': ['navigation', links + OUTLET],
  'an accessory': [
    'scroller="page"',
    `${items() + panels(60) + EXTRAS}<p slot="bar-accessory" style="margin: 0">Now playing</p>`,
  ],
  'no panels': ['', items()],
  'no bar': ['bar-hidden', items() + EXTRAS + panels()],
};

/** The last three share most of their rules with the first three. */
const FEW = ['centred tabs between extras', 'tokens, right to left', 'links and an outlet'];
const PLACEMENTS = [
  ['top'],
  ['bottom'],
  ['start'],
  ['end', FEW],
  ['adaptive', FEW],
  ['adaptive', FEW, 420],
];

/** In these a side bar ends with the window, and not with the panel. */
const TALL = [
  'centred tabs between extras',
  'tabs at the end, with an icon gap',
  'stretched tabs and Edit',
  'a page that scrolls',
  'an accessory',
];

describe('cloak.css', () => {
  for (const [placement, names = Object.keys(CASES), width] of PLACEMENTS) {
    for (const name of names) {
      const [attributes, children] = CASES[name];
      const isTallSide =
        ['start', 'end', 'adaptive'].includes(placement) && !width && TALL.includes(name);
      const test = isTallSide ? itWith('percentage rows in a grid of automatic height') : it;
      test(`moves nothing at the upgrade: ${placement} at ${width ?? 700}px, ${name}`, async () => {
        await expectNoMove(await open(`placement="${placement}" ${attributes}`, children, width));
      });
    }
  }

  it('cuts off the tabs of a top bar that are too many, as the host will', async () => {
    const many = { ...LABELS, d: 'Notifications', e: 'Privacy and security', f: 'About' };
    const page = await open('', items(undefined, {}, many) + panels(), 360);
    expect(page.view.document.documentElement.scrollWidth).to.be.at.most(360);
    await expectNoMove(page);
  });

  for (const placement of ['top', 'bottom', 'start']) {
    it(`draws the ground of a ${placement} bar at the bar's size`, async () => {
      const page = await open(`placement="${placement}"`, items() + panels());
      const { width, height } = page.view.getComputedStyle(page.host, '::before');
      await expectNoMove(page);
      const bar = page.host.shadowRoot.querySelector('[part=bar]');
      expect([width, height]).to.eql([`${bar.offsetWidth}px`, `${bar.offsetHeight}px`]);
    });
  }

  it('shows the first panel where nothing is marked', async () => {
    const { view } = await open('', (items() + panels()).replaceAll('data-selected', ''));
    const shown = [...view.document.querySelectorAll('section')].filter((each) => each.offsetWidth);
    expect(shown.map(({ slot }) => slot)).to.eql(['a']);
  });

  it("makes the whole tab its link's hit area", async () => {
    const { view, $ } = await open('navigation placement="bottom"', links + OUTLET);
    const { left, bottom } = $('[value=c]').getBoundingClientRect();
    expect(view.document.elementFromPoint(left + 2, bottom - 2).hash).to.equal('#c');
  });

  for (const placement of ['top', 'bottom', 'start']) {
    it(`counts the gap between the tabs of a ${placement} bar`, async () => {
      const children = `${items(withIcon)}<button slot="bar-action">+</button>${panels()}`;
      await expectNoMove(await open(`placement="${placement}" style="--tab-gap: 14px"`, children));
    });
  }

  it('draws tabs inside wrappers as it draws the others', async () => {
    const wrapEach = items().replaceAll(
      /<tab-item.*?<\/tab-item>/gs,
      '<astro-island>$&</astro-island>',
    );
    for (const placement of ['top', 'bottom', 'start']) {
      const attributes = `placement="${placement}" justify="center" style="--tab-gap: 6px"`;
      const { view, host } = await open(attributes, items() + panels());
      const drawn = () =>
        [...view.document.querySelectorAll('tab-item, [data-measured]')].map((each) =>
          each.getBoundingClientRect().toJSON(),
        );
      const direct = drawn();
      for (const wrapped of [`<p>${items()}</p>`, wrapEach]) {
        host.innerHTML = wrapped + panels();
        expect(drawn(), placement).to.eql(direct);
      }
    }
  });

  for (const attributes of [
    'data-look="segmented"',
    'data-look="segmented" data-size="small" justify="stretch"',
    'data-look="card" data-size="large"',
    'data-look="card" customizable',
    'data-look="card" placement="end"',
    'data-look="capsule" placement="bottom"',
    'data-look="rail" placement="start"',
    'data-look="rail" placement="adaptive" data-size="small"',
    'data-look="bare"',
    'data-size="small"',
  ]) {
    it(`moves nothing at the upgrade with looks.css: ${attributes}`, async () => {
      const inner = hostMarkup('value="b"', items() + panels());
      const children = `${items(withIcon)}<section slot="b" data-selected>${inner}</section>`;
      await expectNoMove(await open(attributes, children, 560, HEAD + LOOKS));
    });
  }

  it('keeps a nested host to its own placement', async () => {
    const inner = hostMarkup('value="b"', items(withIcon) + panels());
    const children = `${items()}<section slot="b" data-selected>${inner}</section>`;
    await expectNoMove(await open('placement="end" justify="center"', children));
  });
});
