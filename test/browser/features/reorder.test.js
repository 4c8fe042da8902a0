import {
  centre,
  emulate,
  eventually,
  expect,
  finger,
  focused,
  frames,
  items,
  itWithDevtools,
  mount,
  mouse,
  panels,
  pointIn,
  press,
  values,
  element,
} from '../support/index.js';

const mountFive = (attributes = '', extra) =>
  mount(`reorderable ${attributes}`, items('abcde', extra));

async function startDragging(tabs, value, over) {
  await mouse.down(tabs.item(value));
  await mouse.glide(tabs.item(over));
}

describe('reorder by mouse', () => {
  for (const attributes of ['', 'dir="rtl"', 'placement="start"', 'placement="bottom"']) {
    it(`moves a tab without selecting it or touching the DOM ${attributes}`, async () => {
      const tabs = await mountFive(attributes);
      await tabs.drag('b', 'd');
      expect(tabs.bar).to.eql([...'acdbe']);
      expect(tabs.take('reorder')).to.eql([{ value: 'b', from: 1, to: 3, order: [...'acdbe'] }]);
      await tabs.drag('e', 'a');
      expect(tabs.host.order).to.eql([...'eacdb']);
      tabs.expectSelected('a');
      tabs.expectIndicatorOn('a');
      expect(tabs.items.map((item) => item.value)).to.eql([...'abcde']);
      expect(tabs.host.querySelector('[style], [data-dragging]')).to.be.null;
    });
  }

  it('follows the pointer with the indicator, slides neighbours aside, and cancels on Escape', async () => {
    const tabs = await mountFive();
    const [a, , c] = tabs.items.map(centre);
    await startDragging(tabs, 'a', 'c');
    await tabs.settle();
    expect(centre(tabs.item('a')).x).to.be.closeTo(c.x, 2);
    expect(centre(tabs.item('b')).x).to.be.closeTo(a.x, 2);
    tabs.expectIndicatorOn('a');
    tabs.takeAll();
    await press('Escape');
    await mouse.glide(pointIn(tabs.item('a')));
    await mouse.up();
    await tabs.settle();
    expect([tabs.bar, tabs.takeAll()]).to.eql([[...'abcde'], []]);
  });

  it('still selects on a click that wobbles, and right after a drag', async () => {
    const tabs = await mountFive();
    await tabs.drag('d', 'e');
    const [x, y] = pointIn(tabs.item('b'));
    await mouse.drag([x, y], [x + 3, y]);
    tabs.expectSelected('b');
  });

  it('obeys a veto, and does nothing unless reorderable', async () => {
    const tabs = await mountFive();
    tabs.veto('reorder');
    await tabs.drag('a', 'c');
    expect([tabs.bar, tabs.take('reorder').length]).to.eql([[...'abcde'], 1]);
    await tabs.set({ reorderable: false });
    await tabs.drag('a', 'c');
    expect(tabs.take('reorder')).to.eql([]);
  });

  it('leaves fixed tabs in their place', async () => {
    const tabs = await mountFive('', { a: 'fixed', c: 'fixed' });
    await tabs.drag('a', 'e');
    await tabs.drag('e', 'a');
    expect(tabs.bar).to.eql([...'aecbd']);
  });

  it('moves a tab anywhere in a long bar', async () => {
    const tabs = await mount('reorderable value="t25"', items(80));
    await tabs.drag('t24', 't27');
    expect(tabs.bar.slice(22, 28)).to.eql(['t23', 't25', 't26', 't27', 't24', 't28']);
    expect(focused().value).to.equal('t24');
  });

  it('keeps a tab in its section', async () => {
    const tabs = await mountFive('', { a: 'section="x"', b: 'section="x"' });
    await tabs.drag('a', 'e');
    expect(tabs.bar).to.eql([...'bacde']);
  });

  for (const [dir, end] of [
    ['ltr', 0.98],
    ['rtl', 0.02],
  ]) {
    it(`scrolls the bar near its end, ${dir}`, async () => {
      const tabs = await mount(`reorderable dir="${dir}" style="width:300px"`, items(12));
      await mouse.down(tabs.item('t2'));
      await mouse.glide(pointIn(tabs.part('tablist'), end));
      const list = tabs.part('tablist');
      await eventually(() =>
        expect(Math.abs(list.scrollLeft)).to.be.closeTo(list.scrollWidth - 300, 1),
      );
      await mouse.up();
      expect(tabs.host.order.at(-1)).to.equal('t2');
    });
  }

  it('moves a tab once when the page echoes the move', async () => {
    const tabs = await mountFive();
    tabs.host.addEventListener('tab-reorder', ({ detail }) =>
      tabs.host.append(...detail.order.map(tabs.item)),
    );
    await tabs.drag('a', 'c');
    expect(tabs.bar).to.eql([...'bcade']);
    tabs.host.prepend(tabs.item('e'));
    await tabs.settle();
    expect(tabs.bar).to.eql([...'ebcad']);
  });

  const interruptions = {
    'the dragged tab is removed': (tabs) => tabs.item('b').remove(),
    'a tab is added': (tabs) => tabs.host.append(element(items('z'))),
    'the bar moves': (tabs) => (tabs.host.placement = 'start'),
    'the host is moved': (tabs) => tabs.host.parentNode.append(tabs.host),
  };
  for (const [name, interrupt] of Object.entries(interruptions)) {
    it(`gives up cleanly when ${name}`, async () => {
      const tabs = await mountFive();
      await startDragging(tabs, 'b', 'd');
      interrupt(tabs);
      await frames();
      await mouse.up();
      await tabs.settle();
      expect([tabs.bar, tabs.take('reorder')]).to.eql([tabs.items.map((item) => item.value), []]);
      await tabs.click('e');
      tabs.expectSelected('e');
    });
  }

  it('keeps the pointer while it passes over an iframe', async () => {
    const tabs = await mount(
      'reorderable',
      `${items('abc')}<iframe slot="a" width="500"></iframe>`,
    );
    await startDragging(tabs, 'a', 'b');
    await mouse.glide(pointIn(tabs.panel('a'), 0.8));
    await mouse.up();
    await eventually(() => expect(tabs.host.order).to.eql([...'bca']));
  });

  it('carries on through a change that moves nothing', async () => {
    const tabs = await mountFive();
    await startDragging(tabs, 'a', 'c');
    tabs.item('e').badge = 1;
    await frames();
    await mouse.up();
    expect(tabs.host.order).to.eql([...'bcade']);
  });
});

describe('reorder by keyboard and script', () => {
  it('moves the focused tab with Shift, keeps focus and announces it', async () => {
    const tabs = await mountFive('', { e: 'fixed' });
    tabs.item('a').focus();
    await press('Shift+ArrowRight');
    expect(tabs.announcement).to.equal('Tab a moved to position 2 of 5');
    await tabs.set({ labels: { moved: '{label} : {position}/{total}' } });
    await press('Shift+End', 'Shift+ArrowRight');
    expect([tabs.host.order, tabs.announcement]).to.eql([[...'bcdae'], 'Tab a : 4/5']);
    await press('Shift+Home');
    expect([tabs.host.order, focused().value, tabs.take('reorder').length]).to.eql([
      [...'abcde'],
      'a',
      3,
    ]);
  });

  it('keeps focus when the page echoes the move', async () => {
    const tabs = await mountFive('dir="rtl"');
    tabs.host.addEventListener('tab-reorder', ({ detail }) =>
      queueMicrotask(() => tabs.host.append(...detail.order.map(tabs.item))),
    );
    tabs.item('a').focus();
    await press('Shift+ArrowLeft', 'Shift+ArrowLeft');
    expect([tabs.host.order, focused().value]).to.eql([[...'bcade'], 'a']);
  });

  it('follows a page that takes out many tabs and panels and puts them back', async () => {
    const tabs = await mount('', items('abc') + panels('aaa'));
    for (let round = 0; round < 2; round++) {
      tabs.host.replaceChildren(...[...tabs.host.children].reverse());
      await tabs.settle();
      expect(tabs.bar).to.eql(round ? [...'abc'] : [...'cba']);
    }
  });

  it('takes an order from a script, and resets', async () => {
    const tabs = await mountFive();
    await tabs.set({ order: ['e', 'nope', 'b'], hiddenTabs: ['c'] });
    expect([tabs.bar, tabs.host.order, tabs.take('reorder')]).to.eql([
      [...'aedb'],
      [...'aecdb'],
      [],
    ]);
    tabs.host.reset();
    await tabs.settle();
    expect([tabs.bar, tabs.host.hiddenTabs]).to.eql([[...'abcde'], []]);
  });
});

describe('reorder by touch', () => {
  const mountMany = async () => {
    await emulate.touch();
    return mount('reorderable style="width:400px"', items(12));
  };

  itWithDevtools('scrolls on a swipe', async () => {
    const tabs = await mountMany();
    await finger.swipe(tabs.item('t4'), tabs.item('t1'));
    expect(tabs.part('tablist').scrollLeft).to.be.above(100);
    expect([tabs.host.order, tabs.host.value]).to.eql([values(12), 't1']);
  });

  itWithDevtools('drags after a long press', async () => {
    const tabs = await mountMany();
    await finger.hold(tabs.item('t4'));
    await finger.glide(tabs.item('t2'));
    await finger.up();
    await tabs.settle();
    expect(tabs.bar.slice(0, 4)).to.eql(['t1', 't4', 't2', 't3']);
    expect([tabs.part('tablist').scrollLeft, tabs.host.value]).to.eql([0, 't1']);
  });

  itWithDevtools('puts the tab back when the pointer is cancelled', async () => {
    const tabs = await mountMany();
    await finger.hold(tabs.item('t2'));
    await finger.glide(tabs.item('t4'));
    await finger.cancel();
    await tabs.settle();
    expect(tabs.bar).to.eql(values(12));
  });
});
