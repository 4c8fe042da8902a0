import { block, FULL_PAGE, iconItems, isOnTop, PLAYER, wheel } from '../support/bars.js';
import {
  centre,
  emulate,
  eventually,
  expect,
  expectAccessible,
  expectOneMessage,
  finger,
  frames,
  hostMarkup,
  ICON,
  items,
  itWithDevtools,
  mount,
  mountMarkup,
  mouse,
  openPage,
  panels,
  pointIn,
  press,
  rectOf,
} from '../support/index.js';

const LONG = panels('abc', () => `<button>First</button>${block(2000)}`);
const BOTTOM = 'minimize placement="bottom"';

const phone = (attributes = '', children = iconItems('abc') + LONG) =>
  mount(`${BOTTOM} style="width:390px;height:500px" ${attributes}`, children);

const isSmall = ({ host }) => host.matches(':state(minimized)');
const capsuleOf = ({ host }) => host.shadowRoot.querySelector('.capsule');
const seenTabs = (tabs) =>
  tabs.bar.filter((value) => tabs.item(value).checkVisibility({ opacityProperty: true }));

async function scroll(tabs, distance, scroller = tabs.scroller) {
  await wheel(scroller, distance);
  await tabs.settle();
  return tabs;
}

const smallPhone = async (...markup) => {
  const tabs = await scroll(await phone(...markup), 300);
  expect(isSmall(tabs), 'minimized').to.be.true;
  return tabs;
};

function expectCentredIn(element, around) {
  for (const axis of 'xy') expect(centre(element)[axis]).to.be.closeTo(centre(around)[axis], 1.5);
}

describe('a minimized bar', () => {
  it('shows the right tabs in a copy of its markup that starts on another tab', async () => {
    const { host } = await smallPhone();
    host.setAttribute('value', 'b');
    const markup = host.outerHTML;
    host.remove();
    const tabs = await scroll(await mountMarkup(markup), 300);
    expect(seenTabs(tabs)).to.eql(['b']);
    await scroll(tabs, -300);
    expect(seenTabs(tabs)).to.eql([...'abc']);
  });

  for (const [dir, edge] of Object.entries({ ltr: 'left', rtl: 'right' })) {
    it(`is a capsule at the start that holds the selected icon, ${dir}`, async () => {
      const tabs = await smallPhone(`dir="${dir}" value="b"`);
      const capsule = rectOf(capsuleOf(tabs));
      expect(seenTabs(tabs)).to.eql(['b']);
      expect([capsule.width, capsule.height]).to.eql([48, 48]);
      expect(Math.abs(capsule[edge] - rectOf(tabs.host)[edge])).to.equal(12);
      expectCentredIn(tabs.itemPart('b', 'icon'), capsuleOf(tabs));
    });

    it(`has the accessory and the raised button beside it, ${dir}`, async () => {
      const extras = `${PLAYER}<button slot="bar-action" aria-label="Add">+</button>`;
      const tabs = await smallPhone(`dir="${dir}"`, iconItems('abcd') + LONG + extras);
      const button = tabs.panel('bar-action');
      const row = [capsuleOf(tabs), tabs.part('accessory'), button].map(rectOf);
      if (dir === 'rtl') row.reverse();
      for (const index of [1, 2]) {
        expect(row[index].left - row[index - 1].right).to.be.closeTo(8, 1);
        expect(row[index].bottom).to.be.closeTo(row[0].bottom, 1);
      }
      expect(isOnTop(button)).to.be.true;
      await tabs.click(tabs.host.querySelector('#player button'));
      expect(isSmall(tabs), 'after using the accessory').to.be.true;
    });
  }

  it('keeps the label of a tab with no icon', async () => {
    const tabs = await smallPhone('value="c"', items('abc') + LONG);
    expectCentredIn(tabs.itemPart('c', 'label'), capsuleOf(tabs));
    expect(rectOf(capsuleOf(tabs)).width).to.be.above(rectOf(tabs.itemPart('c', 'label')).width);
  });

  for (const overflow of ['scroll', 'more']) {
    it(`holds the last of many tabs, with overflow="${overflow}"`, async () => {
      const tabs = await smallPhone(
        `overflow="${overflow}" value="a"`,
        iconItems(12) + iconItems('a') + panels('a', () => block(2000)),
      );
      expect(seenTabs(tabs)).to.eql(['a']);
      expectCentredIn(tabs.itemPart('a', 'icon'), capsuleOf(tabs));
      await scroll(tabs, -100);
      tabs.expectInView('a');
      tabs.expectIndicatorOn('a');
    });
  }

  it('reflows nothing, and leaves the content beside it to be clicked', async () => {
    const tabs = await phone('', iconItems('abc') + LONG + PLAYER);
    const sizes = () => [tabs.scroller.scrollHeight, rectOf(tabs.scroller).height];
    const before = sizes();
    await scroll(tabs, 300);
    expect([tabs.scroller.scrollTop, ...sizes()]).to.eql([300, ...before]);
    tabs.panel('bar-accessory').hidden = true;
    await tabs.settle();
    const hit = document.elementFromPoint(...pointIn(tabs.part('bar'), 0.8));
    expect(tabs.panel('a').contains(hit)).to.be.true;
  });

  it('keeps every tab for keyboards and screen readers', async () => {
    const tabs = await smallPhone();
    for (const item of tabs.items) {
      expect(item.checkVisibility({ visibilityProperty: true })).to.be.true;
    }
    await expectAccessible(tabs.host);
    tabs.panel('a').firstChild.focus({ preventScroll: true });
    while (document.activeElement !== tabs.item('a')) await press('Shift+Tab');
    await tabs.settle();
    expect(seenTabs(tabs)).to.eql(['a', 'b', 'c']);
    await press('ArrowRight');
    tabs.expectSelected('b');
  });

  const returns = {
    'scrolling up': (tabs) => wheel(tabs.scroller, -40),
    'a tap': (tabs) => mouse.click(capsuleOf(tabs)),
    focus: (tabs) => tabs.item('a').focus(),
    'a switch': (tabs) => tabs.visit('b'),
    'losing the attribute': (tabs) => tabs.set({ minimize: false }),
    'a change of width': (tabs) => (tabs.host.style.width = '500px'),
  };
  for (const [cause, act] of Object.entries(returns)) {
    it(`returns to its former shape on ${cause}`, async () => {
      const tabs = await smallPhone();
      await act(tabs);
      await eventually(() => expect(isSmall(tabs)).to.be.false);
      await tabs.settle();
      expect(seenTabs(tabs)).to.eql(['a', 'b', 'c']);
      expect(tabs.items.every(isOnTop)).to.be.true;
      expect(capsuleOf(tabs).checkVisibility()).to.be.false;
      tabs.expectIndicatorOn(tabs.host.value);
      expect(tabs.take('reselect')).to.eql([]);
    });
  }

  it('shrinks again while it is still growing', async () => {
    const tabs = await smallPhone();
    await wheel(tabs.scroller, -100);
    await scroll(tabs, 100);
    expect(seenTabs(tabs)).to.eql(['a']);
    expect(rectOf(capsuleOf(tabs)).width).to.equal(48);
  });

  itWithDevtools('changes at once with reduced motion', async () => {
    await emulate.media('prefers-reduced-motion', 'reduce');
    const tabs = await phone();
    await wheel(tabs.scroller, 300);
    expect(tabs.host.shadowRoot.getAnimations()).to.have.length(0);
    expect(seenTabs(tabs)).to.eql(['a']);
    await wheel(tabs.scroller, -100);
    expect(capsuleOf(tabs).checkVisibility()).to.be.false;
  });
});

describe('what minimizes a bar', () => {
  it('is a key that scrolls', async () => {
    const tabs = await phone();
    await tabs.click(tabs.panel('a').firstChild);
    await press('PageDown');
    await eventually(() => expect(isSmall(tabs)).to.be.true);
  });

  itWithDevtools('is a finger', async () => {
    await emulate.touch();
    const tabs = await phone('swipe');
    await finger.swipe(pointIn(tabs.host, 0.5, 0.7), pointIn(tabs.host, 0.5, 0.2));
    await eventually(() => expect(isSmall(tabs)).to.be.true);
    await finger.swipe(pointIn(tabs.host, 0.5, 0.3), pointIn(tabs.host, 0.5, 0.5));
    await eventually(() => expect(isSmall(tabs)).to.be.false);
  });

  const inner = `<div id="inner" tabindex="0" style="height:400px;overflow:auto">${block(2000)}</div>`;

  it('is a scroller deep in the panel, or in a shadow root there', async () => {
    const tabs = await phone('', iconItems('ab') + panels('ab', () => `<div>${inner}</div>`));
    await scroll(tabs, 300, tabs.panel('a').querySelector('#inner'));
    expect(isSmall(tabs)).to.be.true;

    const root = tabs.panel('b').firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = inner;
    await tabs.set({ value: 'b' });
    expect(isSmall(tabs)).to.be.false;
    await scroll(tabs, 300, root.firstChild);
    expect(isSmall(tabs)).to.be.true;
  });

  it('is the page, under link tabs', async () => {
    const link = (name) => `<tab-item value="${name}">${ICON}<a href="#${name}">Go</a></tab-item>`;
    const { tabs, $, view } = await openPage(
      FULL_PAGE + hostMarkup(`${BOTTOM} navigation`, link('a') + link('b') + block(3000)),
      { suffix: '#b' },
    );
    await scroll(tabs, 300, $('html'));
    expect(seenTabs(tabs)).to.eql(['b']);
    expect(rectOf(capsuleOf(tabs)).bottom).to.equal(view.innerHeight - 12);
    await tabs.click(capsuleOf(tabs));
    expect(view.location.hash).to.equal('#b');
    await tabs.click('a');
    expect(view.location.hash).to.equal('#a');
  });

  it('is not a script, nor the return to a scrolled panel', async () => {
    const tabs = await phone('max-panels="1"');
    tabs.scroller.scrollTop = 600;
    await tabs.settle();
    expect(isSmall(tabs)).to.be.false;
    await tabs.click('b');
    await tabs.click('a');
    expect([tabs.scroller.scrollTop, isSmall(tabs)]).to.eql([600, false]);
  });

  it('is not a field, a small list, or a scroller beside the host', async () => {
    const list = `<div id="list" style="height:80px;overflow:auto">${block(900)}</div>`;
    const field = `<textarea style="height:300px">${'line\n'.repeat(99)}</textarea>`;
    const children = iconItems('a') + panels('a', () => list + field);
    const tabs = await mountMarkup(hostMarkup(`${BOTTOM} style="height:500px"`, children) + inner);
    for (const selector of ['#list', 'textarea', '#inner']) {
      await scroll(tabs, 200, document.querySelector(selector));
      expect(isSmall(tabs), selector).to.be.false;
    }
  });

  it('is not undone by content that shortens under the end', async () => {
    const tabs = await scroll(await phone(), 3000);
    tabs.panel('a').lastChild.style.height = '1500px';
    await frames(4);
    expect(isSmall(tabs)).to.be.true;
  });

  it('is nothing while More is open, or a tab has the keyboard’s focus', async () => {
    const tabs = await phone('overflow="more" max-tabs="2"');
    await tabs.openMore();
    await scroll(tabs, 200);
    expect(isSmall(tabs)).to.be.false;
    await press('Escape', 'Shift+Tab');
    await scroll(tabs, 200);
    expect(isSmall(tabs)).to.be.false;
  });

  it('is nothing beside a side bar, and warns where there can be no bottom bar', async () => {
    const tabs = await mount(
      'minimize placement="adaptive" style="height:400px"',
      items('abc') + LONG,
    );
    await scroll(tabs, 300);
    expect(isSmall(tabs)).to.be.false;
    await tabs.set({ placement: 'top' });
    await tabs.click('b');
    expectOneMessage('minimize needs placement="bottom" or "adaptive"');
    tabs.expectSelected('b');
  });
});
