import { sendKeys } from '@web/test-runner-commands';
import {
  centre,
  devtools,
  emulate,
  expect,
  finger,
  focused,
  hostMarkup,
  isVisible,
  items,
  itWith,
  itWithDevtools,
  mount,
  mountMarkup,
  mouse,
  panels,
  pointIn,
  press,
  rectOf,
  type,
  values,
} from '../support/index.js';

const sized = (width) => `<style>tab-item { width: ${width}px }</style>`;
const all = (spec, attribute) =>
  Object.fromEntries(values(spec).map((value) => [value, attribute]));
const AWAY = [5, 400];

async function mountClosable(attributes, spec, children = '') {
  const tabs = await mount(attributes, sized(120) + items(spec, all(spec, 'closable')) + children);
  tabs.host.addEventListener('tab-close', ({ detail }) => tabs.item(detail.value).remove());
  return tabs;
}
const closed = (tabs) => tabs.take('close').map(({ value }) => value);

describe('a mouse that is using the bar', () => {
  afterEach(() => mouse.move(AWAY));

  it('selects one tab with a double click', async () => {
    const tabs = await mount('style="width:760px"', sized(70) + items(30));
    await mouse.clicks(tabs.item('t10'), 2);
    expect(tabs.take('change').map(({ value }) => value)).to.eql(['t10']);
    expect(tabs.part('tablist').scrollLeft).to.equal(0);
  });

  // Driven in Firefox, the second click counts as a first.
  itWithDevtools('presses nothing behind a menu with the rest of a double click', async () => {
    const cover = () => '<button style="width:100%;height:300px">Delete</button>';
    const tabs = await mount('overflow="more" max-tabs="2"', items('abc') + panels('abc', cover));
    const button = tabs.panel('c').querySelector('button');
    let presses = 0;
    button.onclick = () => presses++;
    await tabs.openMore();
    await mouse.clicks(tabs.item('c'), 2);
    expect([tabs.host.value, presses]).to.eql(['c', 0]);
    await mouse.click(pointIn(button, 0.9, 0.9));
    expect(presses).to.equal(1);
  });

  itWithDevtools('follows no link with the rest of a run from the page before', async () => {
    const link = (value) => `<tab-item value="${value}"><a href="#${value}">Tab</a></tab-item>`;
    const tabs = await mount('navigation style="width:400px"', values(30).map(link).join(''));
    const [x, y] = pointIn(tabs.item('t3'));
    for (const type of ['mousePressed', 'mouseReleased']) {
      await devtools('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 2 });
    }
    expect([tabs.take('select'), location.hash]).to.eql([[], '']);
  });

  for (const [where, attributes, value, count] of [
    ['off centre', 'value="t13"', 't15', 30],
    ['near the end', 'value="t30"', 't27', 30],
    ['near the end, right to left', 'value="t30" dir="rtl"', 't27', 30],
    ['among stretched tabs', 'justify="stretch"', 't2', 5],
    ['among centred tabs', 'justify="center"', 't2', 5],
  ]) {
    it(`closes one tab after another ${where}`, async () => {
      const tabs = await mountClosable(`style="width:760px" ${attributes}`, count);
      await tabs.click(tabs.itemPart(value, 'label'));
      await mouse.clicks(tabs.itemPart(value, 'close'), 3);
      expect(closed(tabs)).to.eql([0, 1, 2].map((step) => `t${Number(value.slice(1)) + step}`));
    });
  }

  it('gives the room of closed tabs back when it leaves', async () => {
    const tabs = await mountClosable('style="width:600px" justify="stretch"', 'abc');
    await tabs.click(tabs.itemPart('a', 'close'));
    await mouse.move(AWAY);
    await tabs.settle();
    expect(rectOf(tabs.item('b')).width).to.equal(300);
  });

  it('has a cut tab brought into view when it leaves', async () => {
    const tabs = await mount('style="width:400px"', sized(150) + items(9));
    await tabs.click(pointIn(tabs.item('t3'), 0.1));
    expect([tabs.host.value, tabs.part('tablist').scrollLeft]).to.eql(['t3', 0]);
    await mouse.move(AWAY);
    (await tabs.settle()).expectInView('t3');
  });

  it('leaves keys and the page to centre', async () => {
    const tabs = await mount('style="width:760px"', sized(70) + items(30));
    const expectCentred = (value) =>
      expect(centre(tabs.item(value)).x).to.be.closeTo(centre(tabs.part('tablist')).x, 2);
    await tabs.click('t9');
    await tabs.set({ value: 't20' });
    expectCentred('t20');
    await tabs.click('t22');
    await press('ArrowRight');
    await tabs.settle();
    expectCentred('t23');
  });

  itWithDevtools('is no finger, whose tab is centred', async () => {
    await emulate.touch();
    const tabs = await mount('style="width:760px"', sized(70) + items(30));
    await finger.down(tabs.item('t10'));
    await finger.up();
    await tabs.settle();
    await tabs.settle();
    expect(centre(tabs.item('t10')).x).to.be.closeTo(centre(tabs.part('tablist')).x, 2);
  });
});

describe('closing', () => {
  itWithDevtools('takes one tab for a held Delete', async () => {
    const tabs = await mountClosable('', 'abcd');
    tabs.item('a').focus();
    for (let repeat = 0; repeat < 4; repeat++) await sendKeys({ down: 'Delete' });
    await sendKeys({ up: 'Delete' });
    expect(closed(tabs)).to.eql(['a']);
  });

  it('leaves the caret in the panel', async () => {
    const tabs = await mountClosable('', 'abc', '<input slot="a" aria-label="Note">');
    await tabs.click(tabs.panel('a'));
    await type('one');
    await tabs.click(tabs.itemPart('b', 'close'));
    await type('two');
    await press('Delete');
    expect([tabs.panel('a').value, closed(tabs)]).to.eql(['onetwo', ['b']]);
  });
});

describe('input that asks for nothing', () => {
  it("reaches no listener on a disabled tab, as it doesn't on a disabled button", async () => {
    const tabs = await mount('', items('ab', { b: 'disabled' }));
    const heard = [];
    for (const name of ['click', 'dblclick', 'mousedown', 'mouseup']) {
      for (const target of [tabs.item('b'), tabs.host])
        target.addEventListener(name, () => heard.push(name));
    }
    await mouse.clicks(tabs.item('b'), 2);
    tabs.item('b').click();
    expect(heard).to.eql([]);
  });

  it('is an arrow, Home or End with Shift, unless tabs can be reordered', async () => {
    const tabs = await mount('value="b"');
    tabs.item('b').focus();
    await press('Shift+ArrowRight', 'Shift+End', 'Shift+Home');
    expect([tabs.take('change'), focused().value]).to.eql([[], 'b']);
  });
});

describe('the view of the bar', () => {
  for (const [dir, width] of [
    ['ltr', 150],
    ['rtl', 150],
    ['ltr', 330],
  ]) {
    it(`shows each tab of ${width}px whole in turn by its button, ${dir}`, async () => {
      const tabs = await mount(`dir="${dir}" style="width:400px"`, sized(width) + items(6));
      const button = tabs.parts('scroll-button')[dir === 'rtl' ? 0 : 1];
      const list = rectOf(tabs.part('tablist'));
      const isWhole = (item) =>
        rectOf(item).left > list.left - 1 && rectOf(item).right < list.right + 1;
      const seen = new Set(tabs.items.filter(isWhole));
      for (let clicks = 0; clicks < 6 && isVisible(button); clicks++) {
        await tabs.click(button);
        for (const item of tabs.items.filter(isWhole)) seen.add(item);
      }
      expect([...seen].map((item) => item.value)).to.eql(values(6));
    });
  }

  it('stays with the focus when the selection falls back elsewhere', async () => {
    const tabs = await mount('activation="manual" style="width:400px"', items(30));
    tabs.item('t1').focus();
    await press('End');
    await tabs.settle();
    tabs.item('t1').remove();
    (await tabs.settle()).expectInView('t30');
    expect(tabs.host.value).to.equal('t2');
  });

  for (const property of ['width', 'paddingLeft']) {
    it(`keeps the indicator on its tab when neighbours trade ${property}`, async () => {
      const style =
        '<style>tab-item { box-sizing: content-box; width: 100px; padding-left: 100px }</style>';
      const tabs = await mount('value="b"', style + items('abc'));
      tabs.item('a').style[property] = '140px';
      tabs.item('c').style[property] = '60px';
      (await tabs.settle()).expectIndicatorOn('b');
    });
  }

  itWith('custom elements that keep their class in another document')(
    'has an indicator in a frame that has been reloaded',
    async () => {
      const tabs = await mountMarkup(
        `${hostMarkup('', items('abc') + panels('abc'))}<iframe></iframe>`,
      );
      const frame = tabs.host.nextSibling;
      for (const value of 'bc') {
        await new Promise((resolve) => {
          frame.onload = resolve;
          frame.src = `/page/${btoa(`<p>${value}x`)}`;
        });
        frame.contentDocument.body.append(tabs.host);
        await tabs.set({ value });
        tabs.expectIndicatorOn(value);
        frame.before(tabs.host);
      }
    },
  );
});
