import { block } from '../support/bars.js';
import {
  expect,
  hostMarkup,
  items,
  itWith,
  moduleScript,
  mount,
  openPage,
  panels,
  press,
  rectOf,
} from '../support/index.js';

const LOOKS = '<link rel="stylesheet" href="/dist/looks.css">';

const openWithLooks = (body) => openPage(body, { head: LOOKS + moduleScript() });

function textRect(item) {
  const range = item.ownerDocument.createRange();
  range.selectNodeContents(item);
  return rectOf(range);
}

describe('a label with room', () => {
  const LABELS = ['Photos', 'Security', 'Issues', 'Small', 'System', 'Tasks', 'Files', 'To do'];
  const TABS = LABELS.map((label) => `<tab-item>${label}</tab-item>`).join('');

  for (const attributes of ['', 'dir="rtl"', 'placement="bottom" justify="start"']) {
    it(`is as wide as its text, at any size and zoom ${attributes}`, async () => {
      const tabs = await mount(attributes, TABS);
      const cut = [];
      for (const font of ['16px sans-serif', '13.3px serif', '15px monospace', '19.7px serif']) {
        for (const zoom of [1, 0.67, 1.1]) {
          tabs.host.style.cssText = `font: ${font}; zoom: ${zoom}; --tab-padding: 0.7em`;
          for (const item of tabs.items) {
            const label = tabs.itemPart(item.value, 'label');
            const { width } = rectOf(label);
            label.style.cssText = 'max-width: none; flex: none';
            if (width < rectOf(label).width - 0.005) cut.push(`${item.value}, ${font}, ${zoom}`);
            label.style.cssText = '';
          }
        }
      }
      expect(cut).to.eql([]);
    });
  }

  itWith('overflow-clip-margin that leaves the ellipsis alone')(
    'shows a count at its corner',
    async () => {
      const count = '<b style="position: absolute; top: -8px; right: -14px; width: 18px">12</b>';
      const tabs = await mount(
        '',
        `<tab-item><span style="position: relative">Inbox${count}</span></tab-item>`,
      );
      const element = tabs.host.querySelector('b');
      const { right, top } = rectOf(element);
      expect(document.elementFromPoint(right - 2, top + 2) === element).to.be.true;
    },
  );
});

it('Edit shows two rows and its buttons in a window 192px high', async () => {
  const { view, tabs } = await openPage(hostMarkup('customizable', items(8)));
  view.frameElement.height = 192;
  await tabs.settle();
  await tabs.click(tabs.part('edit-button'));
  const dialog = tabs.part('editor');
  const isReachable = (element) => {
    const { left, top, width, height } = rectOf(element);
    return tabs.host.shadowRoot.elementFromPoint(left + width / 2, top + height / 2) === element;
  };
  const boxes = [...dialog.querySelectorAll('input')];
  expect(boxes.filter(isReachable).length).to.be.at.least(2);
  expect(isReachable(dialog.querySelector('.done'))).to.be.true;
  boxes.at(-1).focus();
  await tabs.settle();
  expect(isReachable(boxes.at(-1))).to.be.true;
});

describe('display: block on a host whose panels scroll', () => {
  const CHILDREN = items('a') + panels('a', () => block(900));

  for (const placement of ['top', 'bottom', 'start']) {
    it(`keeps to a max-height, placement="${placement}"`, async () => {
      const style = 'display: block; max-height: 300px';
      const tabs = await mount(
        `placement="${placement}" scroller="panel" style="${style}"`,
        CHILDREN,
      );
      expect(tabs.host.offsetHeight).to.equal(300);
      for (const box of [tabs.scroller, tabs.part('bar')]) {
        expect(rectOf(box).bottom).to.be.at.most(rectOf(tabs.host).bottom + 1);
      }
    });
  }

  for (const display of ['block', 'flex']) {
    it(`takes a max-height in percent once, with display: ${display}`, async () => {
      const tabs = await mount(
        `scroller="panel" style="display: ${display}; max-height: 50%"`,
        CHILDREN,
      );
      tabs.host.parentElement.style.height = '400px';
      expect(tabs.host.offsetHeight).to.equal(200);
      expect(rectOf(tabs.scroller).bottom).to.be.closeTo(rectOf(tabs.host).bottom, 1);
    });
  }
});

describe('looks.css', () => {
  it("keeps a bare tab's focus ring clear of its letters, and in sight", async () => {
    const { view, tabs } = await openWithLooks(hostMarkup('data-look="bare"', items('ab')));
    tabs.item('b').focus();
    await press('ArrowLeft');
    await tabs.settle();
    const item = tabs.item('a');
    const { outlineOffset, outlineWidth, outlineStyle } = view.getComputedStyle(item);
    const [inner, outer] = [0, parseFloat(outlineWidth)].map(
      (at) => parseFloat(outlineOffset) + at,
    );
    const [tab, text, list] = [rectOf(item), textRect(item), rectOf(tabs.part('tablist'))];
    expect(outlineStyle).to.equal('solid');
    expect(tab.left - inner).to.be.below(text.left);
    expect(tab.right + inner).to.be.above(text.right);
    for (const edge of ['left', 'top']) expect(tab[edge] - outer).to.be.at.least(list[edge]);
    expect(tab.bottom + outer).to.be.at.most(list.bottom);
    expect(tab.left).to.equal(rectOf(tabs.host).left);
    tabs.expectIndicatorOn('a');
  });

  it("pads a card's panel whose name starts as the bar's slots do", async () => {
    const children = `<tab-item value="bar-chart">Chart</tab-item>
      <div slot="bar-chart">Bars</div><b slot="bar-end">Help</b>`;
    const { view, $ } = await openWithLooks(hostMarkup('data-look="card"', children));
    const paddingOf = (slot) => view.getComputedStyle($(`[slot=${slot}]`)).paddingLeft;
    expect(['bar-chart', 'bar-end'].map(paddingOf)).to.eql(['16px', '0px']);
  });
});
