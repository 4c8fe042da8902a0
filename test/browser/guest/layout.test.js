import {
  centre,
  eventually,
  expect,
  hostMarkup,
  ICON,
  isVisible,
  items,
  mount,
  mountMarkup,
  mouse,
  openPage,
  panels,
  pointIn,
  rectOf,
  values,
} from '../support/index.js';
import {
  ACTION,
  ACTION_MENU,
  BOOTSTRAP,
  expectInside,
  openWith,
  PREFLIGHT,
  resizeWindow,
  textNodesIn,
} from './neighbours.js';

const ASIDE = '<aside style="flex:none;width:200px">Aside</aside>';
const PARENTS = {
  'a flex item': (host) =>
    `<div style="display:flex">${ASIDE}<main style="flex:1">${host}</main></div>`,
  'a flex row': (host) => `<div style="display:flex">${ASIDE}${host}</div>`,
  'a flex column that centres': (host) =>
    `<div style="display:flex;flex-direction:column;align-items:center">${host}</div>`,
  'a 1fr grid track': (host) =>
    `<div style="display:grid;grid-template-columns:200px 1fr">${ASIDE}<main>${host}</main></div>`,
  'a table cell': (host) => `<table><tr><td>${ASIDE}<td>${host}</table>`,
  'a fieldset': (host) => `<fieldset>${host}</fieldset>`,
  'an inline block': (host) => `<div style="display:inline-block">${host}</div>`,
  'a float': (host) => `<div style="float:left">${host}</div>`,
};

describe("the parent's layout", () => {
  for (const [name, around] of Object.entries(PARENTS)) {
    it(`scrolls a long bar in ${name}`, async () => {
      const { tabs, $ } = await openPage(around(hostMarkup('', items(20) + panels(1))));
      expect($('html').scrollWidth).to.equal($('html').clientWidth);
      await tabs.set({ value: 't20' });
      tabs.expectInView('t20');
      expectInside(tabs.item('t20'), $('html'));
    });

    it(`fills More from a long bar in ${name}`, async () => {
      const { tabs, $ } = await openPage(around(hostMarkup('overflow="more"', items(20))));
      await eventually(() => expect(tabs.bar.length).to.be.within(3, 12));
      expect($('html').scrollWidth).to.equal($('html').clientWidth);
      expectInside(tabs.part('more-button'), $('html'));
    });
  }

  for (const style of [
    'display:inline-block',
    'float:left',
    'width:fit-content',
    'position:absolute',
  ]) {
    it(`fits its tabs with ${style}`, async () => {
      const tabs = await mount(`style="${style}"`, items('abc'));
      const total = tabs.items.reduce((sum, item) => sum + rectOf(item).width, 0);
      expect(rectOf(tabs.host).width).to.be.within(total - 1, total + 24);
      for (const value of 'abc') tabs.expectInView(value);
    });
  }

  const HEADERS = {
    flex: 'display:flex',
    'spaced flex': 'display:flex;justify-content:space-between',
    grid: 'display:grid;grid-template-columns:auto auto auto;justify-content:start',
  };
  for (const [name, style] of Object.entries(HEADERS)) {
    it(`brings every tab back from More in a ${name} header`, async () => {
      const page = await openPage(`<header style="${style};font-family:sans-serif">
        <b>Logo</b>${hostMarkup('overflow="more"', items(7))}<button>Account</button></header>`);
      for (let round = 0; round < 2; round++) {
        await resizeWindow(page, 900);
        await eventually(() => expect(page.tabs.bar).to.eql(values(7)));
        await resizeWindow(page, 400);
        await eventually(() => expect(page.tabs.bar.length).to.be.within(1, 5));
        expectInside(page.$('button'), page.$('html'));
      }
    });
  }
});

describe('long labels', () => {
  const LONG = 'Quarterly report for the northern and western regions, final version';
  const long = (attributes, icon = '') =>
    `<tab-item value="long" ${attributes}>${icon}${LONG}</tab-item>${items('b')}`;
  const titlesOf = (item) =>
    [item, ...item.shadowRoot.querySelectorAll('[title]')].map((each) => each.title);

  function linesOf(item) {
    const range = new Range();
    range.selectNodeContents(textNodesIn(item)[0]);
    return new Set([...range.getClientRects()].map(({ top }) => Math.round(top))).size;
  }

  function expectEllipsis(tabs) {
    const label = tabs.itemPart('long', 'label');
    expectInside(label, tabs.item('long'));
    expect(getComputedStyle(label).textOverflow).to.equal('ellipsis');
    expect(label.scrollWidth).to.be.above(label.clientWidth);
  }

  for (const [name, attributes, icon] of [
    ['alone', ''],
    ['after an icon', '', ICON],
    ['right-to-left', 'dir="rtl"'],
  ]) {
    it(`cuts a label at max-width, and keeps the mark and badge inside, ${name}`, async () => {
      const tabs = await mount(
        attributes,
        long('closable badge="3" style="max-width:150px"', icon),
      );
      for (const part of ['close', 'badge'])
        expectInside(tabs.itemPart('long', part), tabs.item('long'));
      expectEllipsis(tabs);
      await tabs.click(tabs.itemPart('long', 'close'));
      expect(tabs.take('close')).to.eql([{ value: 'long' }]);
    });
  }

  it('shows the whole label on hover, only while it is cut', async () => {
    const tabs = await mount('', long('style="max-width:150px"'));
    const item = tabs.item('long');
    await mouse.move(item);
    await eventually(() => expect(titlesOf(item)).to.include(LONG));
    await mouse.move(tabs.item('b'));
    expect(titlesOf(tabs.item('b'))).not.to.include('Tab b');
    item.style.maxWidth = '';
    await tabs.settle();
    await mouse.move(pointIn(item, 0.1));
    await eventually(() => expect(titlesOf(item)).not.to.include(LONG));
  });

  it("leaves the page's own title alone", async () => {
    const tabs = await mount('', long('title="Mine" style="max-width:150px"'));
    await tabs.click('long');
    expect(titlesOf(tabs.item('long')).filter(Boolean)).to.eql(['Mine']);
  });

  for (const attributes of ['', 'overflow="more"', 'placement="bottom"']) {
    it(`makes no tab wider than the bar ${attributes}`, async () => {
      const tabs = await mount(`${attributes} style="width:240px;height:200px"`, long('closable'));
      expectInside(tabs.item('long'), tabs.part('bar'));
      expectInside(tabs.itemPart('long', 'close'), tabs.item('long'));
    });
  }

  for (const placement of ['start', 'end', 'bottom']) {
    it(`breaks no word in a bar at the ${placement}`, async () => {
      const tabs = await mount(
        `placement="${placement}" style="width:320px;height:300px;--tab-bar-width:140px"`,
        `<tab-item value="long" badge="3">${ICON}Benachrichtigungen</tab-item>${items('bcd')}`,
      );
      expect(linesOf(tabs.item('long'))).to.equal(1);
      expectInside(tabs.itemPart('long', 'label'), tabs.item('long'));
    });
  }

  for (const labels of [
    ['Benachrichtigungen', 'Kontoeinstellungen', 'Start', 'Ich'],
    ['Start', 'Ich', 'Benachrichtigungen', 'Kontoeinstellungen'],
  ]) {
    it(`centres the raised button among ${labels.join(', ')}`, async () => {
      const children = labels.map((label) => `<tab-item>${ICON}${label}</tab-item>`).join('');
      const tabs = await mount(
        'placement="bottom" style="width:390px;height:300px"',
        children + ACTION,
      );
      await eventually(() =>
        expect(centre(tabs.panel('bar-action')).x).to.be.closeTo(centre(tabs.host).x, 1.5),
      );
      for (const item of tabs.items) {
        expect(linesOf(item)).to.equal(1);
        expectInside(tabs.itemPart(item.value, 'label'), item);
      }
    });
  }
});

describe('a badge inside More', () => {
  function expectDot(tabs, shows) {
    const button = tabs.part('more-button');
    const dot = button.querySelector('[part=more-badge]');
    expect(!!dot && isVisible(dot), 'the dot shows').to.equal(shows);
    expect(button.getAttribute('aria-description') === 'new', 'it says so').to.equal(shows);
  }
  const mountMore = (extra) => mount('overflow="more" max-tabs="3"', items('abcde', extra));

  for (const badge of ['4', 'dot']) {
    it(`shows a dot for badge="${badge}", until that tab is in the bar`, async () => {
      const tabs = await mountMore({ e: `badge="${badge}"` });
      await eventually(() => expectDot(tabs, true));
      await tabs.set({ value: 'e' });
      expectDot(tabs, false);
    });
  }

  it('follows the badges, and counts none that is zero, hidden or in the bar', async () => {
    const tabs = await mountMore({ a: 'badge="1"', d: 'badge="2" hidden', e: 'badge="0"' });
    await eventually(() => expectDot(tabs, false));
    for (const badge of [5, 0]) {
      tabs.item('e').badge = badge;
      await eventually(() => expectDot(tabs, badge > 0));
    }
  });
});

describe("the page's resets", () => {
  const LOOKS = ['backgroundColor', 'borderTopLeftRadius', 'paddingLeft', 'paddingTop'];

  async function looksOfMenuButton(head) {
    const { view, tabs, $ } = await openWith(
      head,
      hostMarkup('placement="bottom" style="height:300px"', items('ab') + ACTION_MENU),
    );
    await tabs.click($('[slot=bar-action]'));
    await eventually(() => expect(isVisible($('[slot=bar-menu]'))).to.be.true);
    const style = view.getComputedStyle($('[slot=bar-menu]'));
    const looks = Object.fromEntries(LOOKS.map((name) => [name, style[name]]));
    view.frameElement.remove();
    return looks;
  }

  const LAYERED = '<style>@import "/node_modules/tailwindcss/preflight.css" layer(base);</style>';
  for (const [name, reset] of Object.entries({
    preflight: PREFLIGHT,
    'preflight in a layer': LAYERED,
    Bootstrap: BOOTSTRAP,
  })) {
    it(`keeps a menu button's pill under ${name}`, async () => {
      expect(await looksOfMenuButton(reset)).to.eql(await looksOfMenuButton(''));
    });

    it(`lets the page's own rule for the button win under ${name}`, async () => {
      const own =
        '<style>[slot=bar-menu] { background: rgb(1, 2, 3); border-radius: 3px; padding: 5px }</style>';
      expect(Object.values(await looksOfMenuButton(reset + own))).to.eql([
        'rgb(1, 2, 3)',
        '3px',
        '5px',
        '5px',
      ]);
    });
  }
});

describe('hidden', () => {
  for (const slot of ['bar-start', 'bar-end', 'bar-action', 'no-tabs', 'a']) {
    it(`hides a child in slot="${slot}"`, async () => {
      const tabs = await mount(
        'placement="bottom" style="height:300px"',
        `${slot === 'no-tabs' ? '' : items('ab')}<button slot="${slot}" hidden>X</button>`,
      );
      expect(isVisible(tabs.panel(slot))).to.be.false;
      tabs.panel(slot).hidden = false;
      await eventually(() => expect(isVisible(tabs.panel(slot))).to.be.true);
    });
  }

  it('hides a button of the action menu', async () => {
    const tabs = await mount(
      'placement="bottom" style="height:300px"',
      `${items('ab')}${ACTION_MENU}<button slot="bar-menu" hidden>Secret</button>`,
    );
    await tabs.click(tabs.panel('bar-action'));
    const buttons = [...tabs.host.querySelectorAll('[slot=bar-menu]')];
    await eventually(() => expect(buttons.map(isVisible)).to.eql([true, false]));
  });

  for (const slot of ['icon', 'selected-icon', '']) {
    it(`hides a child in a tab's slot="${slot}"`, async () => {
      const tabs = await mountMarkup(
        hostMarkup('', `<tab-item value="a"><b slot="${slot}" hidden>X</b>Tab</tab-item>`),
      );
      expect(isVisible(tabs.host.querySelector('b'))).to.be.false;
    });
  }
});
