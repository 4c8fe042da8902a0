import {
  devtools,
  eventually,
  expect,
  frames,
  hostMarkup,
  items,
  itWith,
  itWithDevtools,
  mount,
  mountMarkup,
  mouse,
  panels,
  press,
  rectOf,
} from '../support/index.js';

const pen = document.createElement('canvas').getContext('2d', { willReadFrequently: true });

/** The luminance of colours painted over each other. */
function luminanceOf(...layers) {
  for (const layer of layers) {
    pen.fillStyle = layer;
    pen.fillRect(0, 0, 1, 1);
  }
  const [r, g, b] = [...pen.getImageData(0, 0, 1, 1).data].map((part) => (part / 255) ** 2.2);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

function expectLegible(element, ground) {
  const { color, backgroundColor } = getComputedStyle(element);
  const [text, behind] = [[color], []].map(
    (ink) => luminanceOf(ground, backgroundColor, ...ink) + 0.05,
  );
  expect(Math.max(text / behind, behind / text), element.outerHTML).to.be.at.least(4.5);
}

describe('a navy bar on a white page', () => {
  const NAVY = 'style="--tab-bar-background: navy; --tab-color: #cde; width: 400px"';

  async function expectLegibleUnderMouse(...elements) {
    for (const element of elements) {
      expectLegible(element, 'navy');
      await mouse.move(element);
      expectLegible(element, 'navy');
    }
  }

  it('keeps tabs, More and its menu legible', async () => {
    const tabs = await mount(`overflow="more" ${NAVY}`, items(12));
    await expectLegibleUnderMouse(tabs.item('t1'), tabs.item('t2'), tabs.part('more-button'));
    await tabs.openMore();
    await mouse.move(tabs.item('t9'));
    for (const value of ['t9', 't10']) expectLegible(tabs.item(value), 'white');
    expectLegible(tabs.part('more-button'), 'navy');
  });

  it('keeps Edit and the scroll buttons legible', async () => {
    const tabs = await mount(`customizable ${NAVY}`, items(12));
    await expectLegibleUnderMouse(tabs.part('edit-button'), tabs.parts('scroll-button')[1]);
  });
});

it("keeps the raised button legible when tabs take the text's colour", async () => {
  const tabs = await mount(
    'style="--tab-color: currentColor"',
    `${items('ab')}<button slot="bar-action">+</button>`,
  );
  expectLegible(tabs.host.querySelector('button'), 'white');
});

describe('--tab-surface', () => {
  itWith('relative colours from any colour')(
    'has legible text in More and Edit when it is dark',
    async () => {
      const tabs = await mount(
        'overflow="more" customizable style="--tab-surface: #222; width: 300px"',
        items(8, { t7: 'section="Rest"', t8: 'section="Rest"' }),
      );
      await tabs.openMore();
      await mouse.move(tabs.item('t7'));
      const inMenu = tabs.part('menu').querySelectorAll('button, [part=section]');
      for (const each of [tabs.item('t7'), tabs.item('t8'), ...inMenu]) expectLegible(each, '#222');
      await tabs.click(tabs.part('edit-button'));
      await eventually(() => expect(tabs.part('editor').open).to.be.true);
      for (const each of tabs
        .part('editor')
        .querySelectorAll('h2, label, button, [part=section]')) {
        expectLegible(each, '#222');
      }
    },
  );

  it("has legible text in the raised button's menu, or --tab-on-surface", async () => {
    const tabs = await mount(
      'style="--tab-surface: #222"',
      `${items('ab')}<button slot="bar-action">+</button><button slot="bar-menu">Note</button>`,
    );
    const [button, entry] = tabs.host.querySelectorAll('button');
    await tabs.click(button);
    expectLegible(entry, '#222');
    tabs.host.style.setProperty('--tab-on-surface', 'rgb(255, 200, 0)');
    expect(getComputedStyle(entry).color).to.equal('rgb(255, 200, 0)');
  });
});

describe('a page written downwards', () => {
  afterEach(() => document.documentElement.style.removeProperty('writing-mode'));

  it('has a bar that works, and panels in its own mode', async () => {
    document.documentElement.style.writingMode = 'vertical-rl';
    const tabs = await mount('', items(30) + panels(30));
    await tabs.click('t2');
    await press('End');
    await tabs.settle();
    tabs.expectSelected('t30');
    tabs.expectInView('t30');
    tabs.expectIndicatorOn('t30');
    expect(rectOf(tabs.part('bar')).width).to.be.at.most(innerWidth);
    expect(getComputedStyle(tabs.panel('t30')).writingMode).to.equal('vertical-rl');
  });
});

describe('hosts that switch together', () => {
  itWithDevtools('are laid out a few times, not once each', async () => {
    const one = hostMarkup('indicator="pill"', `${items('a')}<tab-item>A long label</tab-item>`);
    const hosts = [...(await mountMarkup(one.repeat(60))).host.parentElement.children];
    await devtools('Performance.enable');
    const layouts = async () =>
      (await devtools('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount')
        .value;
    const before = await layouts();
    for (const host of hosts) host.value = 'A long label';
    await frames();
    expect((await layouts()) - before).to.be.within(1, 15);
  });
});
