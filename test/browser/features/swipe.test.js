import {
  emulate,
  expect,
  finger,
  hostMarkup,
  items,
  itWithDevtools,
  mount,
  mouse,
  panels,
  pointIn,
  Tabs,
} from '../support/index.js';

async function mountSwipe(attributes, content = '') {
  await emulate.touch();
  const inside = () => `${content}<p style="height:900px">Some text</p>`;
  return mount(
    `scroller="panel" style="width:400px;height:400px" ${attributes}`,
    items('abcd', { b: 'disabled' }) + panels('abcd', inside),
  );
}

const swipeLeft = (target) => finger.swipe(pointIn(target, 0.8), pointIn(target, 0.2));
const swipeRight = (target) => finger.swipe(pointIn(target, 0.2), pointIn(target, 0.8));

describe('swipe', () => {
  for (const [dir, onward, back] of [
    ['ltr', swipeLeft, swipeRight],
    ['rtl', swipeRight, swipeLeft],
  ]) {
    itWithDevtools(`selects the enabled neighbour and stops at the ends, ${dir}`, async () => {
      const tabs = await mountSwipe(`swipe dir="${dir}"`);
      for (const swipe of [back, onward, back]) await swipe(tabs.host);
      expect(tabs.take('change')).to.eql([
        { value: 'c', previous: 'a', source: 'swipe' },
        { value: 'a', previous: 'c', source: 'swipe' },
      ]);
    });
  }

  itWithDevtools('is off by default, and not for the mouse', async () => {
    const tabs = await mountSwipe('');
    await swipeLeft(tabs.host);
    await tabs.set({ swipe: true });
    await mouse.drag(pointIn(tabs.host, 0.8), pointIn(tabs.host, 0.2));
    tabs.expectSelected('a');
  });

  itWithDevtools('leaves vertical scrolling alone', async () => {
    const tabs = await mountSwipe('swipe');
    await finger.swipe(pointIn(tabs.host, 0.7, 0.9), pointIn(tabs.host, 0.5, 0.3));
    tabs.expectSelected('a');
    expect(tabs.scroller.scrollTop).to.be.above(100);
  });

  const owners = {
    'content that scrolls sideways':
      '<div style="overflow:auto"><div style="width:900px;height:60px"></div></div>',
    'a dialog': '<dialog open style="width:300px;height:60px;margin:0"></dialog>',
    'a slider': '<input type="range" style="width:100%">',
    'a custom slider': '<div role="slider" style="height:60px"></div>',
    'a map': '<div style="height:60px;touch-action:none"></div>',
  };
  for (const [name, content] of Object.entries(owners)) {
    itWithDevtools(`leaves ${name} alone`, async () => {
      const tabs = await mountSwipe('swipe', content);
      await swipeLeft(tabs.panel('a').firstChild);
      tabs.expectSelected('a');
    });
  }

  itWithDevtools('leaves a text selection alone', async () => {
    const tabs = await mountSwipe('swipe');
    getSelection().selectAllChildren(tabs.panel('a'));
    await swipeLeft(tabs.host);
    tabs.expectSelected('a');
  });

  itWithDevtools('moves only the innermost host', async () => {
    const nested = hostMarkup(
      'swipe',
      items('xy') + panels('xy', () => '<p style="height:99px"></p>'),
    );
    const outer = await mountSwipe('swipe', nested);
    const inner = new Tabs(outer.host.querySelector('tab-host'));
    await swipeLeft(inner.panel('x'));
    expect([outer.host.value, inner.host.value]).to.eql(['a', 'y']);
  });
});
