import { block, isOnTop, PLAYER, wheel } from '../support/bars.js';
import {
  eventually,
  expect,
  expectOneMessage,
  frames,
  hostMarkup,
  items,
  mount,
  mouse,
  openPage,
  panels,
  press,
  rectOf,
  ScriptedFinger,
} from '../support/index.js';

const article = (value) =>
  `${block(600)}<h2 id="in-${value}"><button>Title</button></h2>${block(1400)}`;
const TABS = items('abc') + panels('abc', article);

const inPage = (host, before = '') =>
  `<style>body { margin: 0 }</style>${before}${block(200)}${host}${block(1500)}`;

async function open(attributes = '', children = TABS, { before, ...options } = {}) {
  const page = await openPage(
    inPage(hostMarkup(`sticky ${attributes}`, children), before),
    options,
  );
  return { ...page, root: page.$('html'), bar: page.tabs.part('bar') };
}

/** How much of the selected panel has gone under the bar. */
const depthOf = (tabs) => rectOf(tabs.part('bar')).bottom - rectOf(tabs.scroller).top;

const expectClear = (target, cover) =>
  eventually(() => expect(rectOf(target).top - rectOf(cover).bottom).to.be.within(0, 24));

describe("a router's move to a fragment", () => {
  it('ends clear of a sticky bar', async () => {
    const { view, bar, $ } = await open();
    view.history.pushState(null, '', '#in-a');
    $('#in-a').scrollIntoView();
    await eventually(() => expect(rectOf($('#in-a')).top - rectOf(bar).bottom).to.be.within(0, 20));
  });
});

describe('a sticky bar', () => {
  it('sticks over its panel, and leaves with it', async () => {
    const raised = block(2000).replace('height', 'position:relative;z-index:9;height');
    const { tabs, root, bar } = await open('', items('ab') + panels('ab', () => raised));
    await wheel(root, 700);
    expect(rectOf(bar).top).to.equal(0);
    expect(tabs.items.every(isOnTop)).to.be.true;
    await wheel(root, 1800);
    expect(rectOf(bar).bottom).to.be.below(0);
  });

  it('stops --tab-bar-top from the edge, and scrolls away without the attribute', async () => {
    const { tabs, root, bar } = await open('style="--tab-bar-top:3rem"');
    await wheel(root, 700);
    expect(rectOf(bar).top).to.equal(48);
    await tabs.set({ sticky: false });
    expect(rectOf(bar).top).to.equal(-500);
  });

  it('takes the colour behind it, through a change of theme', async () => {
    const before = '<style>.night { background: rgb(10, 20, 30) }</style>';
    const { bar, $, view } = await open('', TABS, { before });
    const ground = () => view.getComputedStyle(bar).backgroundColor;
    expect(ground()).to.match(/^(rgb\(255, 255, 255\)|color\(srgb 1 1 1\))$/);
    $('body').className = 'night';
    await eventually(() => expect(ground()).to.equal('rgb(10, 20, 30)'));
  });

  it('stands under the sticky bar of a host around it', async () => {
    const inner = hostMarkup('sticky id="inner"', items('xy') + panels('xy', article));
    const { root, bar, $ } = await open('', items('a') + panels('a', () => inner));
    await wheel(root, 700);
    const innerBar = $('#inner').shadowRoot.querySelector('[part=bar]');
    expect(rectOf(innerBar).top).to.equal(rectOf(bar).bottom);
  });

  it('passes behind the bottom bar of a host around it', async () => {
    const content = block(350) + hostMarkup('sticky', TABS);
    const tabs = await mount(
      'placement="bottom" style="height:400px"',
      items('xy') + panels('x', () => content),
    );
    expect(tabs.items.every(isOnTop)).to.be.true;
  });

  it('warns of any other placement, and the tabs work', async () => {
    const tabs = await mount('sticky placement="start"');
    await tabs.click('b');
    expectOneMessage('sticky needs placement="top"');
    tabs.expectSelected('b');
  });
});

describe('a switch under a sticky bar', () => {
  const layouts = {
    'the page': (html) => html,
    'a scroller': (html) => `<div id="port" style="height:400px;overflow:auto">${html}</div>`,
  };
  for (const [name, around] of Object.entries(layouts)) {
    it(`shows a new panel from its top, and an old one where it was left, in ${name}`, async () => {
      const { tabs, $ } = await openPage(around(inPage(hostMarkup('sticky', TABS))));
      const scroller = $('#port') ?? $('html');
      await wheel(scroller, 900);
      await tabs.click('b');
      expect(depthOf(tabs)).to.be.closeTo(0, 1);
      expect(rectOf(tabs.part('bar')).top).to.be.closeTo(0, 1);
      await wheel(scroller, 300);
      await press('ArrowLeft');
      await tabs.settle();
      expect(depthOf(tabs)).to.be.closeTo(700, 1);
      await tabs.set({ value: 'b' });
      expect(depthOf(tabs)).to.be.closeTo(300, 1);
    });
  }

  it('leaves the page alone while the bar is not stuck', async () => {
    const { tabs, root } = await open();
    await wheel(root, 900);
    await tabs.click('b');
    await wheel(root, -120);
    await tabs.click('a');
    expect(root.scrollTop).to.equal(80);
  });

  it('returns to a place that a framework renders later', async () => {
    const { tabs, root } = await open();
    await wheel(root, 1200);
    await tabs.click('b');
    tabs.panel('a').replaceChildren();
    await tabs.click('a');
    tabs.panel('a').innerHTML = article('a');
    await eventually(() => expect(depthOf(tabs)).to.be.closeTo(1000, 1));
  });

  it('works from More, right-to-left', async () => {
    const { tabs, root } = await open('dir="rtl" overflow="more" max-tabs="2"');
    await wheel(root, 900);
    await tabs.openMore();
    await tabs.click('c');
    tabs.expectSelected('c');
    expect(depthOf(tabs)).to.be.closeTo(0, 1);
  });

  it('ends a swipe where the neighbour was shown', async () => {
    const { tabs, root } = await open('swipe');
    await wheel(root, 900);
    const finger = await new ScriptedFinger(tabs.panel('a')).move(-450);
    const promised = rectOf(tabs.panel('b')).top;
    finger.up();
    await tabs.settle();
    expect(depthOf(tabs)).to.be.closeTo(0, 1);
    expect(rectOf(tabs.panel('b')).top).to.be.closeTo(promised, 1);
  });

  it('leaves scrolling to the router, with navigation', async () => {
    const link = (name) => `<tab-item value="${name}"><a href="#/${name}">Go</a></tab-item>`;
    const { tabs, root, bar } = await open('navigation', link('a') + link('b') + block(2000));
    await wheel(root, 900);
    await tabs.click('b');
    expect([tabs.host.value, root.scrollTop, rectOf(bar).top]).to.eql(['b', 900, 0]);
  });
});

describe('what a sticky bar never covers', () => {
  const before = '<a href="#in-a">Here</a> <a href="#in-b">There</a>';

  for (const behavior of ['auto', 'smooth']) {
    for (const value of 'ab') {
      it(`is a link’s target in panel ${value}, with ${behavior} scrolling`, async () => {
        const { $, bar, root } = await open('', TABS, { before });
        root.style.scrollBehavior = behavior;
        await mouse.click($(`[href="#in-${value}"]`));
        await expectClear($(`#in-${value}`), bar);
      });
    }
  }

  it('is the fragment that the page opens with, even under an accessory', async () => {
    const { $, tabs } = await open('', TABS + PLAYER, { suffix: '#in-b' });
    await expectClear($('#in-b'), tabs.part('accessory'));
  });

  it('is the focus', async () => {
    const { $, bar, root } = await open();
    const button = $('#in-a button');
    await wheel(root, rectOf(button).top - 10);
    button.focus();
    await expectClear(button, bar);
  });

  it('is no reason to scroll when a tab takes the focus', async () => {
    const { tabs, root } = await open();
    await wheel(root, 900);
    tabs.item('a').focus();
    await frames(4);
    expect(root.scrollTop).to.equal(900);
  });
});
