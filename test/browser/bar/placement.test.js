import {
  centre,
  emulate,
  eventually,
  expect,
  focused,
  frames,
  hostMarkup,
  ICON,
  isVisible,
  items,
  itWith,
  itWithDevtools,
  mount,
  mountMarkup,
  panels,
  press,
  rectOf,
  templates,
} from '../support/index.js';

const tall = () => '<div style="height:1500px"></div><p style="margin:0">End</p>';

function sideOf(tabs) {
  const [bar, host] = [tabs.part('bar'), tabs.host].map(centre);
  if (Math.abs(bar.x - host.x) > 1) return bar.x < host.x ? 'left' : 'right';
  return bar.y < host.y ? 'top' : 'bottom';
}

describe('placement', () => {
  it('moves the bar without rebuilding a panel', async () => {
    const tabs = await mount('style="height:300px"', items('ab') + templates('ab'));
    const panel = tabs.panel('a');
    const sides = [
      ['bottom', 'ltr', 'bottom'],
      ['start', 'ltr', 'left'],
      ['end', 'ltr', 'right'],
      ['start', 'rtl', 'right'],
      ['end', 'rtl', 'left'],
      ['top', 'rtl', 'top'],
    ];
    for (const [placement, dir, side] of sides) {
      await tabs.set({ placement, dir });
      expect(sideOf(tabs)).to.equal(side);
      tabs.expectIndicatorOn('a');
    }
    expect(tabs.panel('a') === panel).to.be.true;
  });

  it("adapts to the host's own width", async () => {
    const tabs = await mount('placement="adaptive" style="width:639px;height:300px"');
    expect([sideOf(tabs), tabs.host.justify, tabs.host.scroller]).to.eql([
      'bottom',
      'stretch',
      'panel',
    ]);
    tabs.host.style.width = '640px';
    await tabs.settle();
    expect([sideOf(tabs), tabs.host.justify]).to.eql(['left', 'start']);
  });

  it('puts the icon above the label at the bottom', async () => {
    const tabs = await mount('placement="bottom"', `<tab-item value="a">${ICON}A</tab-item>`);
    expect(rectOf(tabs.itemPart('a', 'icon')).bottom).to.be.at.most(
      rectOf(tabs.itemPart('a', 'label')).top,
    );
    expect(getComputedStyle(tabs.part('bar')).backdropFilter).to.include('blur');
  });

  const looks = {
    'a plain bar': '',
    'a floating bar': 'tab-host { --tab-bar-margin: 12px; --tab-bar-padding: 4px }',
    'a taller bar': 'tab-host::part(bar) { height: 120px }',
    'a padded panel': 'tab-host::part(panel) { padding: 8px }',
  };
  for (const [name, css] of Object.entries(looks)) {
    it(`leaves no content stuck behind ${name}`, async () => {
      for (const content of [panels, templates]) {
        const markup = hostMarkup('placement="bottom"', items('a') + content('a', tall));
        const tabs = await mountMarkup(
          `<style>${css}</style><div style="height:400px">${markup}</div>`,
        );
        const bar = rectOf(tabs.part('bar'));
        expect(rectOf(tabs.host).height).to.equal(400);
        expect(rectOf(tabs.scroller).bottom).to.be.above(bar.top + 40);
        tabs.scroller.scrollTop = 5000;
        expect(rectOf(tabs.host.querySelector('p')).bottom).to.be.within(
          bar.top - 13,
          bar.top + 0.5,
        );
        tabs.host.closest('main').remove();
      }
    });
  }

  for (const scroller of ['page', 'panel']) {
    it(`keeps a bottom bar in the viewport when the host grows, scroller="${scroller}"`, async () => {
      const tabs = await mount(
        `placement="bottom" scroller="${scroller}"`,
        items('a') + panels('a', tall),
      );
      expect(rectOf(tabs.part('bar')).bottom).to.be.closeTo(
        document.documentElement.clientHeight,
        1,
      );
      scrollTo(0, 5000);
      expect(rectOf(tabs.host.querySelector('p')).bottom).to.be.closeTo(
        rectOf(tabs.part('bar')).top,
        1,
      );
    });

    it(`scrolls a side bar in a host of fixed height, scroller="${scroller}"`, async () => {
      const tabs = await mount(
        `placement="start" scroller="${scroller}" value="t20" style="height:300px"`,
        items(30),
      );
      expect(rectOf(tabs.part('bar')).height).to.equal(300);
      expect(centre(tabs.item('t20')).y).to.be.closeTo(centre(tabs.host).y, 2);
    });
  }

  it('brings focus out from behind a bar that sticks to the window', async () => {
    const field = `<div style="height:${innerHeight - 50}px"></div><input>`;
    const tabs = await mount(
      'placement="bottom" scroller="page"',
      items('a') + panels('a', () => field + tall()),
    );
    const input = tabs.host.querySelector('input');
    tabs.panel('a').focus({ preventScroll: true });
    await press('Tab');
    await frames();
    expect(focused() === input).to.be.true;
    expect(rectOf(input).bottom).to.be.below(rectOf(tabs.part('bar')).top);
  });

  itWith('relative colours from any colour')(
    'gives a bottom bar a ground that suits the inherited text',
    async () => {
      const tabs = await mount('placement="bottom"');
      const redOf = (color) => {
        tabs.host.style.color = color;
        return Number(getComputedStyle(tabs.part('bar')).backgroundColor.match(/[\d.]+/)[0]);
      };
      expect(['#000', '#999', '#eee'].map(redOf).map(Math.round)).to.eql([1, 1, 0]);
    },
  );

  for (const placement of ['top', 'bottom', 'start']) {
    it(`scrolls a panel under a max-height, placement="${placement}"`, async () => {
      const tabs = await mount(
        `placement="${placement}" scroller="panel" style="max-height:300px"`,
        items('ab') + panels('a', tall) + panels('b'),
      );
      tabs.scroller.scrollTop = 5000;
      expect(rectOf(tabs.host.querySelector('p')).bottom).to.be.at.most(
        rectOf(tabs.host).bottom + 1,
      );
      await tabs.click('b');
      expect(rectOf(tabs.host).height).to.be.below(120);
    });
  }

  it('puts extra controls beside the tabs', async () => {
    const tabs = await mount(
      '',
      `${items('ab')}<button slot="bar-start">S</button><button slot="bar-end">E</button>`,
    );
    const [start, end] = [...tabs.host.querySelectorAll('button')].map(rectOf);
    expect(start.right).to.be.at.most(rectOf(tabs.item('a')).left);
    expect(end.left).to.be.at.least(rectOf(tabs.item('b')).right);
  });

  it('hides the bar and keeps the panel', async () => {
    const tabs = await mount(
      'placement="bottom" style="height:300px"',
      items('ab') + panels('ab', tall),
    );
    tabs.scroller.scrollTop = 300;
    await tabs.set({ barHidden: true });
    expect([isVisible(tabs.part('bar')), tabs.scroller.scrollTop]).to.eql([false, 300]);
    expect(rectOf(tabs.scroller).height).to.equal(300);
    await tabs.set({ barHidden: false });
    tabs.expectIndicatorOn('a');
  });

  it('divides sections in a row, and heads them in a side bar', async () => {
    const tabs = await mount(
      '',
      items('abc', { a: 'section="One"', b: 'section="Two"', c: 'section="Two"' }),
    );
    const widths = () => tabs.parts('section').map((part) => part.offsetWidth);
    expect(widths()).to.eql([0, 1]);
    await tabs.set({ placement: 'start' });
    expect(tabs.parts('section').map((part) => part.innerText)).to.eql(['One', 'Two']);
    expect(Math.min(...widths())).to.be.above(100);
  });

  itWithDevtools('takes a bottom bar away while an on-screen keyboard is open', async () => {
    await emulate.touch();
    const tabs = await mount(
      'placement="bottom" style="height:90vh"',
      items('a') + panels('a', () => '<input>'),
    );
    await emulate.screen({ height: 400 });
    expect(isVisible(tabs.part('bar')), 'with no field focused').to.be.true;
    await emulate.screen({});
    tabs.host.querySelector('input').focus();
    await emulate.screen({ height: 400 });
    await eventually(() => expect(isVisible(tabs.part('bar'))).to.be.false);
    await emulate.screen({});
    await eventually(() => expect(isVisible(tabs.part('bar'))).to.be.true);
  });
});
