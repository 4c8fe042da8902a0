import {
  centre,
  emulate,
  eventually,
  expect,
  focused,
  frames,
  items,
  itWithDevtools,
  mount,
  panels,
  rectOf,
  ScriptedFinger,
  templates,
} from '../support/index.js';

const WIDTH = 400;
/** The first pixels of a drag only tell its direction. */
const SLOP = 10;
const tall = (value) => `<button>${value}</button><p style="height:900px">Text</p>`;

const mountSwipe = (attributes = '', children = items('abcd') + panels('abcd', tall)) =>
  mount(`swipe scroller="panel" style="width:${WIDTH}px;height:300px" ${attributes}`, children);

const press = (tabs) => new ScriptedFinger(tabs.panel(tabs.host.value));
const drag = (tabs, distance, ms) => press(tabs).move(distance + Math.sign(distance) * SLOP, ms);
const offsetOf = (tabs, value) =>
  Math.round(
    rectOf(tabs.panel(value).assignedSlot.closest('[part]')).left - rectOf(tabs.host).left,
  );

/** Holds the flight that follows a lift. */
async function holdFlight(tabs, ms) {
  await tabs.host.updateComplete;
  for (const animation of tabs.host.shadowRoot.getAnimations()) {
    animation.pause();
    animation.currentTime = ms;
  }
}

async function expectRestOn(tabs, value) {
  await tabs.settle();
  tabs.expectSelected(value);
  tabs.expectIndicatorOn(value);
  const leftovers = [...tabs.host.shadowRoot.querySelectorAll('.panels, .panels *, .marker *')]
    .filter((element) => element.style.cssText || element.inert)
    .map((element) => element.outerHTML);
  expect(leftovers).to.eql([]);
}

describe('a swipe under the finger', () => {
  for (const [dir, sign] of [
    ['ltr', -1],
    ['rtl', 1],
  ]) {
    it(`shows the neighbour beside the panel, and asks at the lift, ${dir}`, async () => {
      const tabs = await mountSwipe(`dir="${dir}"`);
      tabs.takeAll();
      const finger = await drag(tabs, sign * 250);
      expect([offsetOf(tabs, 'a'), offsetOf(tabs, 'b')]).to.eql([sign * 250, sign * -150]);
      expect(tabs.takeAll()).to.eql(['attach:b']);
      finger.up();
      expect(tabs.takeAll()).to.eql(['select:b', 'change:b']);
      await holdFlight(tabs, 0);
      expect([offsetOf(tabs, 'a'), offsetOf(tabs, 'b')]).to.eql([sign * 250, sign * -150]);
      await expectRestOn(tabs, 'b');
    });
  }

  it('comes to rest by itself after a short flick', async () => {
    const tabs = await mountSwipe();
    (await drag(tabs, -60, 60)).up();
    await eventually(() => tabs.expectSelected('b'));
  });

  it('changes neighbours when the finger turns round', async () => {
    const tabs = await mountSwipe('value="b"');
    const finger = await drag(tabs, -100);
    await finger.move(350);
    expect(['a', 'b', 'c'].map((value) => offsetOf(tabs, value))).to.eql([-150, 250, 650]);
    finger.up();
    await expectRestOn(tabs, 'a');
  });

  it('resists at an end', async () => {
    const tabs = await mountSwipe();
    const finger = await drag(tabs, 300);
    expect(offsetOf(tabs, 'a')).to.be.within(60, 150);
    finger.up();
    await expectRestOn(tabs, 'a');
    expect(tabs.take('select')).to.eql([]);
  });

  it('springs back from a veto, and from a cancelled touch', async () => {
    const tabs = await mountSwipe();
    (await drag(tabs, -300)).cancel();
    await expectRestOn(tabs, 'a');
    tabs.veto('select');
    (await drag(tabs, -300)).up();
    await holdFlight(tabs, 80);
    expect(offsetOf(tabs, 'a')).to.be.within(-250, -50);
    await expectRestOn(tabs, 'a');
    expect(tabs.take('select')).to.eql([{ value: 'b', previous: 'a', source: 'swipe' }]);
  });

  it('can be caught in flight and taken back', async () => {
    const tabs = await mountSwipe('max-panels="1"', items('ab') + templates('ab', tall));
    const first = tabs.panel('a');
    (await drag(tabs, -220)).up();
    await holdFlight(tabs, 50);
    const caught = offsetOf(tabs, 'b');
    const finger = press(tabs);
    await frames(5);
    expect(offsetOf(tabs, 'b')).to.equal(caught);
    await finger.move(200 + SLOP);
    expect(offsetOf(tabs, 'b')).to.equal(caught + 200);
    finger.up();
    await expectRestOn(tabs, 'a');
    expect(tabs.panel('a') === first, 'the same panel').to.be.true;
  });

  it('flies on after a tap, and goes a panel further with each flick', async () => {
    const tabs = await mountSwipe();
    for (let flicks = 0; flicks < 3; flicks++) {
      (await drag(tabs, -60, 60)).up();
      await holdFlight(tabs, 30);
    }
    press(tabs).up();
    await expectRestOn(tabs, 'd');
  });

  it('evicts nothing if abandoned, and the old panel only once it has left', async () => {
    const tabs = await mountSwipe('max-panels="1"', items('ab') + templates('ab', tall));
    tabs.takeAll();
    (await drag(tabs, -100)).up();
    await expectRestOn(tabs, 'a');
    expect(tabs.takeAll()).to.eql(['attach:b', 'detach:b']);
    (await drag(tabs, -300)).up();
    expect(tabs.host.attached).to.eql(['a', 'b']);
    await expectRestOn(tabs, 'b');
    expect(tabs.host.attached).to.eql(['b']);
  });

  it('lets only the selected panel take focus', async () => {
    const tabs = await mountSwipe();
    const focusable = () =>
      ['a', 'b'].filter((value) => {
        document.activeElement.blur();
        tabs.panel(value).firstChild.focus();
        return focused() === tabs.panel(value).firstChild;
      });
    const finger = await drag(tabs, -300);
    expect(focusable()).to.eql(['a']);
    finger.up();
    expect(focusable()).to.eql(['b']);
  });

  it("keeps each panel's scroll position", async () => {
    const tabs = await mountSwipe();
    const tops = () => ['a', 'b'].map((value) => rectOf(tabs.panel(value)).top);
    const [top] = tops();
    tabs.scroller.scrollTop = 120;
    await tabs.visit('b');
    tabs.scroller.scrollTop = 70;
    const finger = await drag(tabs, 300);
    expect(tops()).to.eql([top - 120, top - 70]);
    finger.up();
    await expectRestOn(tabs, 'a');
    expect(tabs.scroller.scrollTop).to.equal(120);
  });

  it('takes in content that a framework renders after tab-attach', async () => {
    const tabs = await mountSwipe('', items('ab') + panels('a', tall));
    const finger = await drag(tabs, -100);
    tabs.host.insertAdjacentHTML('beforeend', panels('b', tall));
    await frames(2);
    expect(offsetOf(tabs, 'b')).to.equal(300);
    (await finger.move(-200)).up();
    await expectRestOn(tabs, 'b');
  });

  it('goes on when a render removes what the finger is on', async () => {
    const tabs = await mountSwipe();
    const text = tabs.panel('a').lastChild;
    const finger = await new ScriptedFinger(text).move(-100);
    text.remove();
    (await finger.move(-200)).up();
    await expectRestOn(tabs, 'b');
  });

  const interruptions = {
    'the page selects another tab': [(tabs) => (tabs.host.value = 'd'), 'd'],
    'the page selects the neighbour': [(tabs) => (tabs.host.value = 'b'), 'b'],
    'the neighbour goes': [(tabs) => [tabs.item('b'), tabs.panel('b')].map((e) => e.remove()), 'a'],
    'swipe is turned off': [(tabs) => (tabs.host.swipe = false), 'a'],
    'the host is moved': [({ host }) => host.parentNode.append(host), 'a'],
  };
  for (const [name, [interrupt, value]] of Object.entries(interruptions)) {
    it(`lets go when ${name}`, async () => {
      const tabs = await mountSwipe();
      const finger = await drag(tabs, -100);
      interrupt(tabs);
      await expectRestOn(tabs, value);
      (await finger.move(-200)).up();
      await expectRestOn(tabs, value);
    });
  }

  it('plays no transition on top of its own motion', async () => {
    const tabs = await mountSwipe('transition="slide"');
    (await drag(tabs, -300)).up();
    await holdFlight(tabs, 0);
    const box = tabs.panel('b').assignedSlot.closest('[part]');
    expect([offsetOf(tabs, 'b'), getComputedStyle(box).opacity]).to.eql([100, '1']);
  });

  itWithDevtools('follows the finger but has no flight with reduced motion', async () => {
    await emulate.media('prefers-reduced-motion', 'reduce');
    const tabs = await mountSwipe();
    const finger = await drag(tabs, -300);
    expect(offsetOf(tabs, 'a')).to.equal(-300);
    finger.up();
    await tabs.host.updateComplete;
    tabs.expectSelected('b');
    expect(offsetOf(tabs, 'b')).to.equal(0);
  });
});

describe('the indicator in a swipe', () => {
  const UNEVEN = `<tab-item value="a">A</tab-item><tab-item value="b">A long label</tab-item>`;

  /** A pill that changes length is drawn by its pieces. */
  function lengthOf(indicator) {
    const boxes = [...(indicator.children.length ? indicator.children : [indicator])].map(rectOf);
    return Math.max(...boxes.map((box) => box.right)) - Math.min(...boxes.map((box) => box.left));
  }

  for (const attributes of [
    '',
    'dir="rtl" justify="stretch"',
    'indicator="dot"',
    'indicator="pill"',
    'placement="bottom"',
    'placement="start"',
    'placement="end" indicator="pill"',
  ]) {
    it(`is half-way when the panel is, and goes on from there, ${attributes}`, async () => {
      const tabs = await mountSwipe(`value="b" ${attributes}`, UNEVEN + panels('ab', tall));
      const indicator = tabs.part('indicator');
      const look = () => [...Object.values(centre(indicator)), lengthOf(indicator)];
      const end = look();
      await tabs.set({ value: 'a' });
      const middle = look().map((start, index) => (start + end[index]) / 2);
      const expectHalfWay = () =>
        look().forEach((each, index) => expect(each).to.be.closeTo(middle[index], 1.5));

      const half = tabs.scroller.offsetWidth / 2 + 1;
      const finger = await drag(tabs, attributes.includes('rtl') ? half : -half);
      expectHalfWay();
      finger.up();
      await holdFlight(tabs, 0);
      await frames(2);
      expectHalfWay();
      await expectRestOn(tabs, 'b');
    });
  }
});
