import {
  expect,
  frames,
  hostMarkup,
  items,
  openPage,
  panels,
  rectOf,
  ScriptedFinger,
} from '../support/index.js';

const STYLE = '<style>html, body { height: 100%; margin: 0 }</style>';
const block = (height) => `<h2>Title</h2><p style="height:${height}px">Text</p>`;
const pair = (attributes, a, b) =>
  hostMarkup(`swipe ${attributes}`, items('ab') + panels('a', () => a) + panels('b', () => b));
const dragOn = (element, distance = -450) => new ScriptedFinger(element).move(distance);

describe('a swipe in a page that scrolls', () => {
  const around = (host) => `<header style="height:60px"></header>${host}<footer>End</footer>`;
  const layouts = {
    'the page': (host) => around(host),
    'a scroller in the page': (host) =>
      `<div id="scroller" style="height:300px;overflow:auto">${around(host)}</div>`,
  };
  const cases = [
    ['a longer neighbour', '', 40, 2000, 0],
    ['a neighbour as long', '', 2000, 2000, 700],
    ['a shorter neighbour', '', 2000, 600, 1200],
    ['a short neighbour in a tall host', 'style="min-height:450px"', 2000, 40, 1200],
    ['a bottom bar', 'placement="bottom" scroller="page"', 2000, 600, 1200],
    ['a side bar', 'placement="start"', 2000, 600, 1200],
  ];
  for (const [scrollerName, layout] of Object.entries(layouts)) {
    for (const [name, attributes, own, other, top] of cases) {
      it(`leaves ${scrollerName} as it is, and nothing jumps at the lift, with ${name}`, async () => {
        const { tabs, $ } = await openPage(
          STYLE + layout(pair(attributes, block(own), block(other))),
        );
        const scroller = $('#scroller') ?? $('html');
        const topOf = (value) => rectOf(tabs.panel(value).firstChild).top;
        const sizes = ['scrollTop', 'scrollHeight', 'scrollWidth', 'clientWidth'];
        const page = () => [...sizes.map((name) => scroller[name]), rectOf($('footer')).top];
        scroller.scrollTop = top;
        await frames(2);
        const [before, start] = [page(), topOf('a')];

        const finger = await dragOn(tabs.panel('a'));
        expect(page()).to.eql(before);
        expect(topOf('a')).to.be.closeTo(start, 1);
        const promised = topOf('b');
        finger.up();
        await tabs.host.updateComplete;
        expect(topOf('a'), 'the old panel').to.be.closeTo(start, 1);
        expect(topOf('b'), 'in flight').to.be.closeTo(promised, 1);
        await tabs.settle();
        tabs.expectSelected('b');
        expect(topOf('b'), 'at rest').to.be.closeTo(promised, 1);
      });
    }
  }

  it('never widens the page, not even while the switch is made', async () => {
    const { host, tabs, $ } = await openPage(STYLE + pair('', block(2000), block(2000)));
    let width;
    host.addEventListener('tab-change', () => (width = $('html').scrollWidth));
    (await dragOn(tabs.panel('a'))).up();
    expect(width).to.equal($('html').clientWidth);
  });

  it('keeps a long neighbour off what follows the host', async () => {
    const { tabs, $ } = await openPage(STYLE + around(pair('', block(40), block(2000))));
    await dragOn(tabs.panel('a'));
    const box = tabs.panel('b').assignedSlot.closest('[part]');
    expect(rectOf(box).bottom).to.be.at.most(rectOf($('footer')).top + 1);
  });

  it('keeps sticky content stuck, and the panel in step if the page scrolls', async () => {
    const sticky = '<div id="sticky" style="position:sticky;top:0">Heading</div>';
    const { view, tabs, $ } = await openPage(STYLE + pair('', sticky + block(2000), block(2000)));
    const start = rectOf($('p')).top;
    view.scrollTo(0, 300);
    await dragOn(tabs.panel('a'), -100);
    view.scrollTo(0, 900);
    await frames(2);
    expect(rectOf($('#sticky')).top).to.be.closeTo(0, 0.1);
    expect(rectOf($('p')).top).to.be.closeTo(start - 900, 0.1);
    expect(tabs.panel('a').contains(view.document.elementFromPoint(50, 400))).to.be.true;
  });

  it('keeps the width of a host that shrinks to fit', async () => {
    const wide = '<div style="width:500px;height:99px"></div>';
    const { host, tabs } = await openPage(pair('style="float:left"', wide, 'Text'));
    await dragOn(tabs.panel('a'), -100);
    expect(host.offsetWidth).to.equal(500);
  });
});

describe('fixed content in a swipe', () => {
  // High enough to clear the bar in WebKit, which sticks it too soon in a scaled scroller.
  const button = '<button style="position:fixed;left:300px;bottom:200px">Go</button>';
  const PHONE = 'margin:30px;height:500px;overflow:auto;transform:scale(.8)';

  for (const [attributes, outer = ''] of [
    [''],
    ['placement="bottom"'],
    ['placement="start"'],
    ['scroller="panel" style="height:900px"'],
    ['placement="bottom"', PHONE],
  ]) {
    it(`keeps its height, and moves with its panel, ${attributes} ${outer}`, async () => {
      const host = pair(attributes, block(40) + button, block(2000) + button);
      const { view, tabs } = await openPage(
        STYLE + (outer ? `<div style="${outer}">${host}</div>` : host),
      );
      const [own, other] = ['a', 'b'].map((value) => tabs.panel(value).lastChild);
      const { left, top } = rectOf(own);
      await dragOn(tabs.panel('a'), -60);
      expect(rectOf(own).left).to.be.closeTo(left - (outer ? 40 : 50), 1);
      for (const each of [own, other]) expect(rectOf(each).top).to.be.closeTo(top, 1);
      const onTop = view.document.elementFromPoint(rectOf(own).left + 5, top + 5);
      expect(onTop === own, 'it can be seen').to.be.true;
    });
  }

  it('leaves the bar within reach', async () => {
    const { view, tabs } = await openPage(STYLE + pair('', block(40), block(40)));
    await dragOn(tabs.panel('a'), -60);
    const { left, top } = rectOf(tabs.item('b'));
    expect(view.document.elementFromPoint(left + 9, top + 9).value).to.equal('b');
  });
});
