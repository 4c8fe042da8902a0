import { block, FULL_PAGE, isOnTop, PLAYER, wheel } from '../support/bars.js';
import {
  element,
  emulate,
  eventually,
  expect,
  expectAccessible,
  hostMarkup,
  items,
  itWithDevtools,
  mount,
  openPage,
  panels,
  press,
  rectOf,
  templates,
} from '../support/index.js';

const CONTENT = `${block(1000)}<button style="display:block">Last</button>`;
const TABS = items('abc') + panels('abc', () => CONTENT);

const withPlayer = (attributes, children = TABS + PLAYER) =>
  mount(`style="width:600px;height:400px" ${attributes}`, children);

const boxes = (tabs) => ['accessory', 'bar', 'tablist'].map((name) => rectOf(tabs.part(name)));

/** How far the end of the panel, scrolled all the way, is above `part`. */
async function clearanceOf(tabs, part, scroller = tabs.scroller) {
  await wheel(scroller, 5000);
  return rectOf(tabs.part(part)).top - rectOf(tabs.panel('a').lastChild).bottom;
}

describe('bar-accessory', () => {
  for (const theme of ['', '--tab-bar-margin:16px;--tab-bar-padding:4px']) {
    it(`floats above a ${theme && 'floating '}bottom bar, and the panel ends above it`, async () => {
      const tabs = await mount(`placement="bottom" style="height:400px;${theme}"`, TABS + PLAYER);
      const [accessory, bar] = boxes(tabs);
      expect(bar.top - accessory.bottom).to.equal(8);
      expect(await clearanceOf(tabs, 'accessory')).to.be.closeTo(theme ? 16 : 0, 1);
      expect(rectOf(tabs.scroller).bottom).to.be.closeTo(rectOf(tabs.host).bottom, 1);
      expect(isOnTop(tabs.panel('bar-accessory'))).to.be.true;
      await expectAccessible(tabs.host);
    });
  }

  it('is cleared by a page that scrolls, and by the focus', async () => {
    const fields = `${block(370)}<input id="field">${CONTENT}`;
    const { tabs, $ } = await openPage(
      FULL_PAGE +
        hostMarkup(
          'placement="bottom" scroller="page"',
          items('a') + panels('a', () => fields) + PLAYER,
        ),
    );
    $('#field').focus();
    await eventually(() => expect(isOnTop($('#field'))).to.be.true);
    expect(await clearanceOf(tabs, 'accessory', $('html'))).to.be.closeTo(0, 1);
  });

  it('is under a top bar, and above the panel', async () => {
    const tabs = await withPlayer('scroller="panel"');
    const [accessory, bar] = boxes(tabs);
    expect([accessory.top, accessory.width]).to.eql([bar.bottom, bar.width]);
    expect(rectOf(tabs.panel('a')).top).to.equal(accessory.bottom);
  });

  for (const attributes of [
    'placement="start"',
    'placement="end"',
    'placement="start" dir="rtl"',
  ]) {
    it(`is at the foot of the bar with ${attributes}`, async () => {
      const tabs = await withPlayer(`scroller="panel" ${attributes}`);
      const [accessory, bar, list] = boxes(tabs);
      expect([accessory.bottom, accessory.top]).to.eql([bar.bottom, list.bottom]);
      expect(accessory.left).to.be.closeTo(bar.left, 1);
    });
  }

  it('keeps its state through switches and changes of placement', async () => {
    const tabs = await withPlayer('', `${TABS}<div slot="bar-accessory"><input></div>`);
    const field = tabs.host.querySelector('input');
    await tabs.click(field);
    for (const change of [{ value: 'b' }, { placement: 'bottom' }, { placement: 'start' }]) {
      await tabs.set(change);
      await press('x');
    }
    expect(field.value).to.equal('xxx');
    tabs.expectSelected('b');
  });

  const ways = {
    'is added and removed': [(player, host) => host.append(player), (player) => player.remove()],
    'is shown and hidden': [
      (player) => (player.hidden = false),
      (player) => (player.hidden = true),
    ],
    'is filled and emptied': [
      (player) => player.append('Song'),
      (player) => player.replaceChildren(),
    ],
  };
  for (const [name, [come, go]] of Object.entries(ways)) {
    it(`takes room only while it shows, and disturbs no panel, when it ${name}`, async () => {
      const tabs = await withPlayer(
        'placement="bottom"',
        items('a') + templates('a', () => CONTENT),
      );
      const panel = tabs.panel('a');
      const player = tabs.host.appendChild(element(PLAYER));
      go(player);
      await tabs.settle();
      tabs.takeAll();
      await wheel(tabs.scroller, 200);
      come(player, tabs.host);
      await tabs.settle();
      expect(tabs.scroller.scrollTop).to.equal(200);
      expect(await clearanceOf(tabs, 'accessory')).to.be.closeTo(0, 1);
      go(player);
      await tabs.settle();
      expect(await clearanceOf(tabs, 'bar')).to.be.closeTo(0, 1);
      expect(rectOf(tabs.part('accessory')).height).to.equal(0);
      expect(tabs.panel('a') === panel).to.be.true;
      expect(tabs.takeAll()).to.eql([]);
    });
  }

  it('is cleared as it grows', async () => {
    const tabs = await withPlayer('placement="bottom"');
    tabs.panel('bar-accessory').style.height = '120px';
    await tabs.settle();
    expect(await clearanceOf(tabs, 'accessory')).to.be.closeTo(0, 1);
  });

  it('takes no room from the tabs, and goes with a hidden bar', async () => {
    const tabs = await withPlayer('placement="bottom" overflow="more"');
    expect(tabs.bar).to.eql(['a', 'b', 'c']);
    await tabs.set({ barHidden: true });
    expect(tabs.panel('bar-accessory').checkVisibility()).to.be.false;
    await wheel(tabs.scroller, 5000);
    expect(rectOf(tabs.panel('a')).bottom).to.be.closeTo(rectOf(tabs.host).bottom, 1);
  });

  it('traps no fixed content', async () => {
    const sheet = '<div id="sheet" style="position:fixed;inset:0"></div>';
    const tabs = await withPlayer(
      'placement="bottom" minimize',
      `${TABS}<div slot="bar-accessory">Song${sheet}</div>`,
    );
    for (const distance of [0, 300]) {
      await wheel(tabs.scroller, distance);
      expect(rectOf(document.querySelector('#sheet')).height).to.equal(innerHeight);
    }
  });

  it('is a panel while a tab has that value', async () => {
    const tab = '<tab-item value="bar-accessory">Extras</tab-item>';
    const tabs = await withPlayer('placement="bottom"');
    const player = tabs.panel('bar-accessory');
    tabs.host.append(element(tab));
    await tabs.settle();
    expect(player.checkVisibility()).to.be.false;
    await tabs.click('bar-accessory');
    expect(tabs.scroller.contains(player.assignedSlot)).to.be.true;
    tabs.item('bar-accessory').remove();
    await tabs.settle();
    expect(player.checkVisibility()).to.be.true;
    expect(tabs.part('accessory').contains(player.assignedSlot)).to.be.true;
  });

  itWithDevtools(
    'leaves with the bar for a keyboard, unless that is for its own field',
    async () => {
      await emulate.touch();
      const tabs = await mount(
        'placement="bottom" style="height:90vh"',
        `${items('a')}${panels('a', () => '<input>')}<input slot="bar-accessory">`,
      );
      const own = tabs.panel('bar-accessory');
      tabs.panel('a').firstChild.focus();
      await emulate.screen({ height: 400 });
      await eventually(() => expect(own.checkVisibility()).to.be.false);
      expect(rectOf(tabs.scroller).bottom).to.be.closeTo(rectOf(tabs.host).bottom, 1);
      await emulate.screen({});
      await eventually(() => expect(own.checkVisibility()).to.be.true);
      own.focus();
      await emulate.screen({ height: 400 });
      expect(own.checkVisibility()).to.be.true;
    },
  );

  itWithDevtools('arrives at once with reduced motion', async () => {
    const tabs = await withPlayer('placement="bottom"');
    const player = tabs.panel('bar-accessory');
    async function movesOnArrival() {
      player.hidden = true;
      await tabs.settle();
      player.hidden = false;
      await tabs.host.updateComplete;
      return tabs.part('accessory').getAnimations().length > 0;
    }
    expect(await movesOnArrival()).to.be.true;
    await emulate.media('prefers-reduced-motion', 'reduce');
    expect(await movesOnArrival()).to.be.false;
  });
});
