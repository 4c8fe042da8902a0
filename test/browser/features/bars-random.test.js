import fc from 'fast-check';
import { block, iconItems, isOnTop, PLAYER, wheel } from '../support/bars.js';
import { centre, element, expect, mount, panels, rectOf } from '../support/index.js';

const STEPS = {
  scrollDown: (tabs) => wheel(tabs.scroller, 120),
  scrollUp: (tabs) => wheel(tabs.scroller, -60),
  select: (tabs, value) => tabs.visit(value),
  reorder: ({ host }, value) => (host.order = [value, ...host.order.filter((v) => v !== value)]),
  badge: (tabs, value) => (tabs.item(value).badge = tabs.item(value).badge ? '' : '12'),
  turn: ({ host }) => (host.dir = host.dir === 'rtl' ? 'ltr' : 'rtl'),
  resize: ({ host }, value) => (host.style.width = { a: '320px', b: '420px', c: '700px' }[value]),
  player(tabs) {
    const player = tabs.panel('bar-accessory');
    if (player) player.remove();
    else tabs.host.append(element(PLAYER));
  },
  move: ({ host }) => host.parentNode.append(host),
};

function expectWhole(tabs) {
  const { host } = tabs;
  const isSmall = host.matches(':state(minimized)');
  const seen = tabs.items.filter((item) => item.checkVisibility({ opacityProperty: true }));
  expect(seen.map(({ value }) => value)).to.eql(isSmall ? [host.value] : ['a', 'b', 'c']);
  if (isSmall) {
    const capsule = host.shadowRoot.querySelector('.capsule');
    const fromStart = host.dir === 'rtl' ? 'right' : 'left';
    expect(Math.abs(rectOf(capsule)[fromStart] - rectOf(host)[fromStart])).to.equal(12);
    expect(centre(tabs.itemPart(host.value, 'icon')).x).to.be.closeTo(centre(capsule).x, 1.5);
  } else {
    expect(tabs.items.every(isOnTop), 'the tabs can be clicked').to.be.true;
    tabs.expectIndicatorOn(host.value);
  }
  const player = tabs.panel('bar-accessory');
  if (player) expect(isOnTop(player), 'the player can be clicked').to.be.true;
}

describe('a minimizing bar, in random sequences', () => {
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(STEPS), 'scrollDown', 'scrollDown', 'scrollDown'),
    fc.constantFrom(...'abc'),
    fc.boolean(),
  );
  const sequences = fc.sample(fc.array(step, { minLength: 16, maxLength: 16 }), {
    seed: 7,
    numRuns: 6,
  });
  sequences.forEach((steps, index) => {
    it(`is wholly small or wholly full at rest, sequence ${index + 1}`, async () => {
      const tabs = await mount(
        'minimize placement="adaptive" style="width:390px;height:500px"',
        iconItems('abc') + panels('abc', () => block(3000)),
      );
      for (const [kind, value, rests] of steps) {
        await STEPS[kind](tabs, value);
        if (rests) expectWhole(await tabs.settle());
      }
      expectWhole(await tabs.settle());
    });
  });
});
