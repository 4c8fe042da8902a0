import {
  centre,
  devtools,
  element,
  emulate,
  eventually,
  expect,
  frames,
  hostMarkup,
  ICON,
  isVisible,
  items,
  itWithDevtools,
  mount,
  mountMarkup,
  mouse,
  nextFrame,
  panels,
  place,
  pointIn,
  rectOf,
  sleep,
  templates,
  focused,
} from '../support/index.js';

const NARROW = 'style="width:300px"';
const slides = (tabs) => tabs.part('indicator').getAnimations();
const scrollButtons = (tabs) => tabs.parts('scroll-button').map(isVisible);

/** Selects a tab, and holds the indicator's slide at a point in time. */
async function holdSlide(tabs, value, time) {
  await tabs.visit(value);
  await nextFrame();
  for (const animation of tabs.part('indicator').getAnimations({ subtree: true })) {
    animation.pause();
    animation.currentTime = time;
  }
}

describe('indicator', () => {
  it('snaps on first paint and on resize', async () => {
    const tabs = place(hostMarkup('value="c" justify="stretch"', items('abc')));
    for (const width of ['', '400px']) {
      tabs.host.style.width = width;
      await frames();
      expect(slides(tabs)).to.eql([]);
      tabs.expectIndicatorOn('c');
    }
  });

  it('slides by transform alone, and continues an interrupted slide', async () => {
    const tabs = await mount('', items('abcdef'));
    await holdSlide(tabs, 'f', 40);
    const keys = Object.keys(slides(tabs)[0].effect.getKeyframes()[0]);
    expect(keys.filter((key) => !/offset|easing|composite/i.test(key))).to.eql(['transform']);
    const { x } = centre(tabs.part('indicator'));
    expect(x).to.be.within(centre(tabs.item('b')).x, centre(tabs.item('e')).x);
    await holdSlide(tabs, 'a', 0);
    expect(centre(tabs.part('indicator')).x).to.be.closeTo(x, 1);
    await tabs.settle();
    tabs.expectIndicatorOn('a');
  });

  it('lets a slowed slide run to its end', async () => {
    const tabs = await mountMarkup(hostMarkup('', items('abc')));
    await tabs.visit('c');
    await nextFrame();
    const [slide] = slides(tabs);
    slide.playbackRate = 0.001;
    slide.currentTime = 0;
    await sleep(400);
    expect(slide.playState).to.equal('running');
  });

  it('keeps the corners of a pill round while it changes length', async () => {
    const tabs = await mount(
      'indicator="pill"',
      `${items('a')}<tab-item value="b">A much longer label</tab-item>`,
    );
    const pill = tabs.part('indicator');
    const before = rectOf(pill);
    await holdSlide(tabs, 'b', 0);
    const [first, last] = [...pill.children].slice(1).map(rectOf);
    expect(first.width).to.be.closeTo(first.height, 0.5);
    expect(first.left).to.be.closeTo(before.left, 1);
    expect(last.right).to.be.closeTo(before.right, 1);
    await tabs.settle();
    await eventually(() => expect(pill.children).to.have.length(0));
  });

  const changes = {
    'a wider font': (tabs) => (tabs.host.style.font = '22px monospace'),
    'a longer label': (tabs) => tabs.item('a').append(' and a good deal more than that'),
    'a badge': (tabs) => (tabs.item('a').badge = 42),
    'an icon': (tabs) => tabs.item('a').append(element(ICON)),
    "the page's CSS on one tab": (tabs) => (tabs.item('a').style.minWidth = '300px'),
    'a hidden tab': (tabs) => (tabs.item('a').hidden = true),
    'a new tab': (tabs) => tabs.host.prepend(element(items('z'))),
    'a new direction': (tabs) => (tabs.host.parentNode.dir = 'rtl'),
    'a new direction in CSS': (tabs) => (tabs.host.style.direction = 'rtl'),
    'a new placement': (tabs) => (tabs.host.placement = 'end'),
    'a control before the tabs': (tabs) =>
      tabs.host.append(element('<b slot="bar-start">Logo</b>')),
  };
  for (const [name, change] of Object.entries(changes)) {
    it(`stays on the selected tab after ${name}`, async () => {
      for (const justify of ['start', 'center', 'stretch']) {
        const tabs = await mount(
          `value="c" justify="${justify}" style="width:700px"`,
          items('abcd'),
        );
        change(tabs);
        await tabs.settle();
        tabs.expectIndicatorOn('c');
      }
    });
  }

  it('is right at every opening of a dialog that scales in', async () => {
    const tabs = await mountMarkup(`<dialog>${hostMarkup('value="b"', items('abc'))}</dialog>`);
    const dialog = tabs.host.parentNode;
    for (const value of ['b', 'c', 'a']) {
      await tabs.visit(value);
      dialog.showModal();
      const opening = dialog.animate({ scale: [0.2, 1] }, 60_000);
      await frames();
      expect(slides(tabs)).to.eql([]);
      opening.finish();
      tabs.expectIndicatorOn(value);
      dialog.close();
      await frames();
    }
  });

  it('is right in a bordered, scrolled and positioned container, with a bordered bar', async () => {
    const tabs =
      await mountMarkup(`<style>tab-host::part(bar) { border: 7px solid; padding: 5px }</style>
      <div style="position:relative;border:9px solid;margin:20px;overflow:auto">
        <div style="width:2000px">${hostMarkup('value="b"', items('abc'))}</div></div>`);
    tabs.host.parentNode.parentNode.scrollLeft = 30;
    await tabs.set({ value: 'c' });
    tabs.expectIndicatorOn('c');
  });

  it('follows its tokens, and can be a dot or nothing', async () => {
    const tabs = await mount(
      'style="--tab-indicator-width:20px;--tab-indicator-glow:8px;--tab-accent:rgb(1,2,3)"',
    );
    const style = getComputedStyle(tabs.part('indicator'));
    expect([style.width, style.backgroundColor]).to.eql(['20px', 'rgb(1, 2, 3)']);
    expect(style.boxShadow).to.include('8px');
    expect(getComputedStyle(tabs.item('a')).color).to.equal('rgb(1, 2, 3)');
    await tabs.set({ indicator: 'dot' });
    expect(style.width).to.equal(style.height);
    await tabs.set({ indicator: 'none' });
    expect(isVisible(tabs.part('indicator'))).to.be.false;
  });
});

describe('scrolling bar', () => {
  it('shares the bar as justify says', async () => {
    const tabs = await mount('style="width:600px"');
    const { left, right } = rectOf(tabs.host);
    expect(rectOf(tabs.item('a')).left).to.equal(left);
    await tabs.set({ justify: 'center' });
    expect(centre(tabs.item('b')).x).to.be.closeTo((left + right) / 2, 2);
    await tabs.set({ justify: 'stretch' });
    for (const item of tabs.items) expect(rectOf(item).width).to.be.closeTo(200, 1);
    expect(scrollButtons(tabs)).to.eql([false, false]);
  });

  for (const dir of ['ltr', 'rtl']) {
    const mirror = (pair) => (dir === 'rtl' ? pair.toReversed() : pair);

    it(`centres the selected tab, and marks only edges with more beyond, ${dir}`, async () => {
      const tabs = await mount(`dir="${dir}" ${NARROW}`, items(20));
      const list = tabs.part('tablist');
      expect(scrollButtons(tabs)).to.eql(mirror([false, true]));
      expect(getComputedStyle(list).maskImage).to.include('gradient');
      expect(list.offsetHeight).to.equal(list.clientHeight);
      await tabs.set({ value: 't10' });
      await eventually(() => expect(centre(tabs.item('t10')).x).to.be.closeTo(centre(list).x, 2));
      expect(scrollButtons(tabs)).to.eql([true, true]);
      await tabs.set({ value: 't20' });
      await eventually(() => expect(scrollButtons(tabs)).to.eql(mirror([true, false])));
      tabs.expectIndicatorOn('t20');
    });

    it(`scrolls by its buttons without selecting, ${dir}`, async () => {
      const tabs = await mount(`dir="${dir}" ${NARROW}`, items(20));
      await tabs.click(mirror(tabs.parts('scroll-button'))[1]);
      await eventually(() => tabs.expectInView('t5'));
      tabs.expectSelected('t1');
    });
  }

  itWithDevtools(
    "doesn't pass a run of clicks on a scroll button to the tab under it",
    async () => {
      const tabs = await mount(NARROW, items('abcde'));
      const [x, y] = pointIn(tabs.parts('scroll-button')[1]);
      const click = async (clickCount) => {
        for (const type of ['mousePressed', 'mouseReleased']) {
          await devtools('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount });
        }
        await tabs.settle();
      };
      for (const count of [1, 2, 3]) await click(count);
      expect([scrollButtons(tabs), tabs.host.value]).to.eql([[true, false], 'a']);
      await click(1);
      tabs.expectSelected('e');
    },
  );

  it('mirrors when dir flips', async () => {
    const tabs = await mount(`value="t19" ${NARROW}`, items(20));
    await tabs.set({ dir: 'rtl' });
    tabs.expectInView('t19');
    tabs.expectIndicatorOn('t19');
    expect(scrollButtons(tabs)).to.eql([false, true]);
  });

  it('shows a far tab at load without moving the page or focus, or building the first', async () => {
    const markup = hostMarkup(`value="t25" ${NARROW}`, items(30) + templates(30));
    const before = focused();
    const tabs = await mountMarkup(`<div style="height:200vh"></div>${markup}`);
    tabs.expectInView('t25');
    expect([scrollY, focused() === before, tabs.takeAll()]).to.eql([0, true, ['attach:t25']]);
  });

  it('keeps the selected tab in view as tabs arrive, but not against the user', async () => {
    const tabs = await mount(NARROW, items(20));
    tabs.host.insertAdjacentHTML('afterbegin', items('uvwxyz'));
    await tabs.settle();
    tabs.expectInView('t1');
    tabs.part('tablist').scrollLeft = 1000;
    tabs.item('u').badge = 5;
    await tabs.settle();
    expect(tabs.part('tablist').scrollLeft).to.be.closeTo(1000, 50);
  });

  it('reaches any of a thousand tabs', async () => {
    const tabs = await mount(`value="t700" ${NARROW}`, items(1000));
    for (const value of ['t700', 't3', 't1000', 't451', 't450']) {
      await tabs.set({ value });
      await eventually(() => tabs.expectInView(value));
      tabs.expectIndicatorOn(value);
    }
  });

  it('keeps its spacing under a reset of all margins and padding', async () => {
    const tabs = await mount();
    const { width } = rectOf(tabs.item('a'));
    tabs.host.before(element('<style>* { margin: 0; padding: 0 }</style>'));
    expect(rectOf(tabs.item('a')).width).to.equal(width);
  });

  itWithDevtools('lets the wheel scroll the page at its end', async () => {
    const tabs = await mountMarkup(
      `${hostMarkup(`value="t20" ${NARROW}`, items(20) + panels(20))}<div style="height:200vh"></div>`,
    );
    const [x, y] = pointIn(tabs.item('t19'));
    await mouse.move([x, y]);
    await devtools('Input.dispatchMouseEvent', {
      type: 'mouseWheel',
      x,
      y,
      deltaX: 0,
      deltaY: 120,
    });
    await eventually(() => expect(scrollY).to.be.above(0));
  });

  itWithDevtools('has no scroll buttons on a touch screen', async () => {
    await emulate.touch();
    expect(scrollButtons(await mount(`value="t10" ${NARROW}`, items(20)))).to.eql([false, false]);
  });
});
