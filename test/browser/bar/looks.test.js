import { fixture } from '@open-wc/testing';
import { wrapped } from '../children/wrappers.js';
import { block, iconItems, PLAYER } from '../support/bars.js';
import {
  centre,
  element,
  eventually,
  expect,
  expectAccessible,
  hostMarkup,
  items,
  mount,
  mountMarkup,
  panels,
  rectOf,
  Tabs,
} from '../support/index.js';

const LOOKS = {
  segmented: '',
  card: '',
  capsule: 'placement="bottom"',
  rail: 'placement="start"',
  bare: '',
};
const CHILDREN = iconItems('abc') + panels('abc');

before(async () => {
  const link = document.head.appendChild(element('<link rel="stylesheet" href="/dist/looks.css">'));
  await new Promise((resolve) => (link.onload = resolve));
});

/** What a look could change in a host. */
const appearanceOf = (tabs) =>
  [tabs.part('bar'), tabs.part('indicator'), tabs.item('a'), tabs.item('b'), tabs.scroller].map(
    (each) => {
      const { color, backgroundColor, borderRadius, boxShadow, font, padding } =
        getComputedStyle(each);
      return [each.offsetHeight, color, backgroundColor, borderRadius, boxShadow, font, padding];
    },
  );

describe('looks.css', () => {
  for (const [look, placement] of Object.entries(LOOKS)) {
    it(`gives ${look} accessible tabs in three sizes, and a nested host none of it`, async () => {
      const theme = 'style="--tab-radius: 3px; --tab-height: 50px; --tab-panel-gap: 7px"';
      const plain = hostMarkup('indicator="pill"', CHILDREN);
      const alone = await mountMarkup(`<div ${theme}>${plain}</div>`);
      const expected = appearanceOf(alone);
      alone.host.remove();
      const children = `${iconItems('abc')}<section slot="a">${plain}</section>`;
      const tabs = await mountMarkup(
        `<div ${theme}>${hostMarkup(`data-look="${look}" ${placement}`, children)}</div>`,
      );
      const inner = await new Tabs(tabs.host.querySelector('tab-host')).settle();
      expect(appearanceOf(tabs)).not.to.eql(expected);
      await expectAccessible(tabs.host);

      const heights = ['small', '', 'large'].map((size) => {
        tabs.host.dataset.size = size;
        expect(appearanceOf(inner)).to.eql(expected);
        return tabs.item('a').offsetHeight;
      });
      expect(heights[0]).to.be.below(heights[2]);
      expect(heights).not.to.include(50);
    });
  }

  it("gives the page's tokens to a nested host that has a size", async () => {
    const inner = hostMarkup('data-size="small"', CHILDREN);
    const outer = hostMarkup('data-look="card"', `${items('a')}<div slot="a">${inner}</div>`);
    const { host } = await mountMarkup(`<div style="--tab-panel-gap: 7px">${outer}</div>`);
    const { scroller } = await new Tabs(host.querySelector('tab-host')).settle();
    expect(getComputedStyle(scroller).paddingTop).to.equal('7px');
  });

  it('leaves the default look to an unknown one', async () => {
    const tabs = await mount();
    const expected = appearanceOf(tabs);
    tabs.host.dataset.look = 'velvet';
    expect(appearanceOf(tabs)).to.eql(expected);
  });

  it("lets the page's tokens win", async () => {
    const tabs = await mount('data-look="segmented" style="--tab-height: 70px"');
    expect(tabs.item('a').offsetHeight).to.equal(70);
  });

  it('slides a thumb behind the tabs without squashing it', async () => {
    const tabs = await mount(
      'data-look="segmented"',
      `${items('a')}<tab-item>A long label</tab-item>`,
    );
    const thumb = tabs.part('indicator');
    expect(rectOf(thumb).height).to.equal(rectOf(tabs.item('a')).height - 4);
    expect(getComputedStyle(thumb.parentElement).zIndex).to.equal('-1');
    const slides = [];
    thumb.animate = (keyframes) => void slides.push(keyframes.transform[0]);
    await tabs.set({ value: 'A long label' });
    expect(slides.join()).to.match(/^translateX\(-.*\) scaleX\(1\)$/);
  });

  it("puts a rail's icons above their labels, with the pill around the icon", async () => {
    const tabs = await mount('data-look="rail" placement="start"', CHILDREN);
    const [icon, label] = ['icon', 'label'].map((name) => tabs.itemPart('a', name));
    const pill = tabs.part('indicator');
    for (const axis of 'xy') expect(centre(pill)[axis]).to.be.closeTo(centre(icon)[axis], 1);
    expect(rectOf(label).top).to.be.at.least(rectOf(pill).bottom);
  });

  it("puts a rail's pill around the label where there are no icons", async () => {
    const tabs = await mount('data-look="rail" placement="start"');
    const [pill, label] = [tabs.part('indicator'), tabs.itemPart('a', 'label')];
    for (const axis of 'xy') expect(centre(pill)[axis]).to.be.closeTo(centre(label)[axis], 1);
  });

  it("divides a card's tabs, wrapped or not, but not in the More menu", async () => {
    const tabs = await mount(
      'data-look="card" overflow="more" max-tabs="3"',
      items('a') + wrapped('bcd'),
    );
    await tabs.openMore();
    const isDivided = (value) => getComputedStyle(tabs.item(value)).boxShadow !== 'none';
    expect([...'abc'].map(isDivided)).to.eql([true, true, false]);
  });

  it("pads a card's forwarded panel", async () => {
    const outer = await fixture(`<div>${panels('a')}</div>`);
    outer.attachShadow({ mode: 'open' }).innerHTML =
      '<link rel="stylesheet" href="/dist/looks.css">' +
      hostMarkup('data-look="card"', `${items('a')}<slot name="a" slot="a"></slot>`);
    await eventually(() => expect(getComputedStyle(outer.firstChild).paddingLeft).to.equal('16px'));
  });
});

describe('--tab-gap', () => {
  const wide = (spec) => items(spec).replaceAll('<tab-item', '<tab-item style="width: 100px"');
  const spaceBetween = (a, b) => rectOf(b).left - rectOf(a).right;

  it('is counted by More, to the pixel', async () => {
    const tabs = await mount('overflow="more" style="--tab-gap: 20px; width: 460px"', wide('abcd'));
    const barAt = async (width) => {
      tabs.host.style.width = `${width}px`;
      return (await tabs.settle()).bar.join('');
    };
    expect(tabs.bar.join('')).to.equal('abcd');
    expect(await barAt(459)).not.to.include('d');
    const more = tabs.part('more-button');
    expect(spaceBetween(tabs.item(tabs.bar.at(-1)), more)).to.be.closeTo(20, 0.5);
    const forTwo = Math.ceil(240 + rectOf(more).width);
    expect(await barAt(forTwo - 2)).to.equal('a');
    expect(await barAt(forTwo)).to.equal('ab');
  });

  it('leaves the raised button in the middle, with equal places on each side', async () => {
    const tabs = await mount(
      'placement="bottom" overflow="more" max-tabs="4" style="--tab-gap: 24px; width: 600px"',
      `${iconItems('abcdef')}<button slot="bar-action">+</button>`,
    );
    const button = tabs.host.querySelector('button');
    await eventually(() => {
      expect(centre(button).x).to.be.closeTo(centre(tabs.host).x, 1);
      expect(spaceBetween(tabs.item('b'), button)).to.be.closeTo(
        spaceBetween(button, tabs.item('c')),
        1.5,
      );
      expect(rectOf(tabs.part('more-button')).width).to.be.closeTo(rectOf(tabs.item('a')).width, 1);
    });
  });

  it('stays between tabs that are dragged', async () => {
    const tabs = await mount('reorderable style="--tab-gap: 30px"', wide('abc'));
    await tabs.drag('a', 'b');
    expect(tabs.bar).to.eql(['b', 'a', 'c']);
    expect(spaceBetween(tabs.item('b'), tabs.item('a'))).to.be.closeTo(30, 0.5);
    tabs.expectIndicatorOn(tabs.host.value);
  });
});

describe('other tokens', () => {
  it('--tab-indicator-inset stands the pill in from its tab', async () => {
    const tabs = await mount('indicator="pill" style="--tab-indicator-inset: 9px"');
    const [pill, tab] = [tabs.part('indicator'), tabs.item('a')].map(rectOf);
    for (const edge of ['top', 'left']) expect(pill[edge] - tab[edge]).to.be.closeTo(9, 0.6);
  });

  it('--tab-bar-overlap is what a bottom bar and its accessory cover', async () => {
    const gauge = '<div id="gauge" style="height: var(--tab-bar-overlap, 999px)"></div>';
    const inner = hostMarkup('', items('a') + panels('a', () => gauge + block(600)));
    const tabs = await mount(
      'data-look="capsule" style="height: 400px"',
      items('a') + panels('a', () => inner),
    );
    const overlap = () => tabs.host.querySelector('#gauge').offsetHeight;
    const coveredBy = (part) => rectOf(tabs.host).bottom - rectOf(tabs.part(part)).top;
    expect(overlap()).to.equal(0);
    await tabs.set({ placement: 'bottom' });
    expect(overlap()).to.be.closeTo(coveredBy('bar'), 1);
    tabs.host.append(element(PLAYER));
    await tabs.settle();
    await tabs.settle();
    expect(overlap()).to.be.closeTo(coveredBy('accessory'), 1);
    await tabs.set({ barHidden: true });
    expect(overlap()).to.equal(0);
  });
});
