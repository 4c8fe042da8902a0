import {
  element,
  emulate,
  eventually,
  expect,
  expectAccessible,
  focused,
  frames,
  hostMarkup,
  ICON,
  isVisible,
  items,
  itWithDevtools,
  mount,
  mountMarkup,
  mouse,
  panels,
  press,
  rectOf,
  sleep,
  templates,
  type,
  values,
} from '../support/index.js';

const mountCapped = (attributes = '', extra) =>
  mount(`overflow="more" max-tabs="4" ${attributes}`, items('abcdefg', extra) + panels('abcdefg'));

const hasMore = (tabs) => isVisible(tabs.part('more-button'));

function expectFits(tabs) {
  for (const value of tabs.bar) tabs.expectInView(value);
  const [bar, more] = [tabs.part('bar'), tabs.part('more-button')].map(rectOf);
  if (hasMore(tabs))
    expect(more.right <= bar.right + 1 && more.bottom <= bar.bottom + 1).to.be.true;
}

describe('More: fitting', () => {
  it('counts More among max-tabs, and only shows it when needed', async () => {
    const tabs = await mountCapped();
    expect(tabs.bar).to.eql([...'abc']);
    await tabs.set({ maxTabs: 7 });
    expect([tabs.bar.length, hasMore(tabs)]).to.eql([7, false]);
    await tabs.set({ maxTabs: 2, overflow: 'scroll' });
    expect([tabs.bar.length, tabs.part('more-button')]).to.eql([7, null]);
  });

  const layouts = [
    '',
    'dir="rtl" customizable',
    'placement="bottom"',
    'placement="start"',
    'justify="center"',
  ];
  for (const attributes of layouts) {
    it(`follows the space there is ${attributes}`, async () => {
      const sections = { t2: 'section="x"', t3: 'section="x"' };
      const tabs = await mount(`overflow="more" value="t9" ${attributes}`, items(10, sections));
      const counts = [];
      for (const size of [950, 420, 250, 420, 950]) {
        tabs.host.style.cssText = `width:${size}px;height:${size * 0.7}px`;
        await tabs.settle();
        expectFits(tabs);
        tabs.expectIndicatorOn('t9');
        counts.push(tabs.bar.length);
      }
      expect(counts).to.eql(counts.toReversed());
      expect(counts[0]).to.equal(10);
      expect(counts[1]).to.be.within(counts[2] + 1, 9);
    });
  }

  it('notices tabs that grow and shrink, in the bar and out of it', async () => {
    const tabs = await mount('overflow="more" style="width:400px"', items('abcd'));
    for (const value of 'ad') {
      tabs.item(value).style.width = '250px';
      await tabs.settle();
      expect(hasMore(tabs)).to.be.true;
      tabs.item(value).style.width = '';
      await tabs.settle();
      expect(hasMore(tabs)).to.be.false;
    }
  });

  it('makes room for the heading of a tab that comes from the menu', async () => {
    const sections = Object.fromEntries(
      values(9).map((value, i) => [value, `section="${i < 6 ? 'One' : 'Two'}"`]),
    );
    const tabs = await mount('overflow="more" placement="start" value="t9"', items(9, sections));
    for (const height of [220, 240, 260]) {
      tabs.host.style.height = `${height}px`;
      await tabs.settle();
      expectFits(tabs);
    }
  });

  it('keeps every tab in a host that shrinks to fit', async () => {
    const tabs = await mount('overflow="more" style="width:fit-content"');
    expect(tabs.bar).to.eql([...'abc']);
  });

  async function sweep() {
    const tabs = await mount('overflow="more"', items(6));
    const total = tabs.items.reduce((sum, item) => sum + rectOf(item).width, 0);
    const seen = [];
    for (let width = total - 2; width < total + 2.1; width += 0.4) {
      tabs.host.style.width = `${width}px`;
      await frames(4);
      const settled = tabs.bar.length;
      await frames(3);
      expect(tabs.bar).to.have.length(settled);
      seen.push(settled);
    }
    expect(seen).to.eql(seen.toSorted());
    expect([seen[0] < 6, seen.at(-1)]).to.eql([true, 6]);
  }

  it('settles at every width around the one that just fits', sweep);

  itWithDevtools('settles there at a pixel ratio of 1.25', async () => {
    await emulate.screen({ deviceScaleFactor: 1.25 });
    await sweep();
  });
});

describe('More: the menu', () => {
  it('shows the real items, and gives a chosen one the last place in the bar', async () => {
    const tabs = await mountCapped('', { f: 'badge="2"' });
    await tabs.openMore();
    expect(tabs.menu).to.eql([...'defg']);
    expect(isVisible(tabs.itemPart('f', 'badge'))).to.be.true;
    await tabs.click('f');
    tabs.expectSelected('f');
    tabs.expectIndicatorOn('f');
    expect([tabs.bar, tabs.menu, tabs.host.order]).to.eql([[...'abf'], [], [...'abcdefg']]);
    expect([focused().value, focused().role]).to.eql(['f', 'tab']);
    await tabs.click('a');
    expect(tabs.bar).to.eql([...'abc']);
  });

  it('spells out the name of an icon-only tab, which the bar does not', async () => {
    const iconOnly = (name) => `<tab-item value="${name}" aria-label="${name}">${ICON}</tab-item>`;
    const tabs = await mount(
      'overflow="more" max-tabs="2"',
      ['x', 'y', 'z'].map(iconOnly).join(''),
    );
    await tabs.openMore();
    const shownText = (item) =>
      [...item.shadowRoot.querySelectorAll('span')]
        .filter(isVisible)
        .map((span) => span.textContent.trim())
        .join('');
    expect(tabs.items.map(shownText)).to.eql(['', 'y', 'z']);
  });

  it('is reached and worked by keyboard', async () => {
    const tabs = await mountCapped('', { e: 'disabled' });
    tabs.item('a').focus();
    await press('Tab', 'Enter');
    await eventually(() => expect(focused().value).to.equal('d'));
    const visited = [];
    for (const key of ['ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home']) {
      await press(key);
      visited.push(focused().value);
    }
    expect(visited).to.eql([...'fgdgd']);
    await press('Escape');
    expect([tabs.menu, focused() === tabs.part('more-button')]).to.eql([[], true]);
    await press('ArrowUp', 'Enter');
    expect(tabs.take('change')).to.eql([{ value: 'g', previous: 'a', source: 'keyboard' }]);
    expect([tabs.menu, focused().value]).to.eql([[], 'g']);
  });

  it('closes when the host is hidden, and hands focus on when More goes away', async () => {
    const tabs = await mountCapped();
    await tabs.openMore();
    await tabs.set({ hidden: true });
    await tabs.set({ hidden: false });
    expect(tabs.menu).to.eql([]);
    tabs.part('more-button').focus();
    await tabs.set({ maxTabs: 7 });
    expect(focused().value).to.equal('a');
  });

  it('closes on Tab and goes on from the button', async () => {
    const tabs = await mountCapped();
    await tabs.openMore();
    await press('Tab');
    expect([tabs.menu, focused() === tabs.panel('a')]).to.eql([[], true]);
  });

  it('finds a tab by typing', async () => {
    const names = ['Home', 'Apples', 'New notes', 'New York', 'Été'];
    const tabs = await mount(
      'overflow="more" max-tabs="2"',
      names.map((name) => `<tab-item>${name}</tab-item>`).join(''),
    );
    await tabs.openMore();
    await type('new y');
    expect([focused().value, tabs.host.value]).to.eql(['New York', 'Home']);
    await sleep(800);
    await type('e');
    expect(focused().value).to.equal('Été');
  });

  it('closes on a click outside, on its button and on a veto', async () => {
    const tabs = await mountCapped();
    tabs.veto('select');
    for (const target of [() => [700, 500], () => tabs.part('more-button'), () => tabs.item('e')]) {
      await tabs.openMore();
      expect(tabs.part('more-button').ariaExpanded).to.equal('true');
      await tabs.click(target());
      expect([tabs.menu, tabs.part('more-button').ariaExpanded]).to.eql([[], 'false']);
      expect(focused() === tabs.part('more-button')).to.be.true;
    }
  });

  for (const attributes of ['', 'placement="bottom"', 'placement="end" dir="rtl"']) {
    it(`is never clipped, and scrolls when long ${attributes}`, async () => {
      const markup = hostMarkup(`overflow="more" max-tabs="2" ${attributes}`, items(60));
      const tabs = await mountMarkup(
        `<div style="height:120px;overflow:hidden;transform:scale(1)">${markup}</div>`,
      );
      await tabs.openMore();
      const { left, top, right, bottom } = rectOf(tabs.part('menu'));
      expect(left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight).to.be.true;
      await press('End');
      await tabs.click('t60');
      tabs.expectSelected('t60');
    });
  }

  it('agrees with the bar and panel when a script changes things while it is open', async () => {
    const tabs = await mountCapped();
    await tabs.openMore();
    tabs.item('g').badge = 7;
    await tabs.set({ value: 'd' });
    tabs.expectSelected('d');
    expect([tabs.bar, tabs.menu]).to.eql([[...'abd'], [...'cefg']]);
    expect(tabs.items.map((item) => item.role[0]).join('')).to.equal('ttmtmmm');
    expect(tabs.itemPart('g', 'badge').textContent).to.equal('7');
  });

  it('survives tabs being removed while it is open', async () => {
    const tabs = await mountCapped();
    await tabs.openMore();
    tabs.item('d').remove();
    await tabs.settle();
    expect([tabs.menu, focused().value]).to.eql([[...'efg'], 'e']);
    for (const value of 'efg') tabs.item(value).remove();
    await tabs.settle();
    expect([tabs.part('menu'), hasMore(tabs), focused().value]).to.eql([null, false, 'a']);
  });

  it("keeps a panel's state as its tab goes in and out", async () => {
    const tabs = await mount(
      'overflow="more" max-tabs="2" value="c"',
      items('abc') + templates('abc'),
    );
    const panel = tabs.panel('c');
    await tabs.set({ value: 'a' });
    await tabs.openMore();
    await tabs.click('c');
    expect(tabs.panel('c') === panel).to.be.true;
  });

  it('is clean for axe, closed and open, with sections and translations', async () => {
    const tabs = await mountCapped('customizable', {
      e: 'section="Extra"',
      f: 'section="Extra" disabled',
    });
    await tabs.set({ labels: { more: 'Plus', edit: 'Modifier' } });
    await expectAccessible(tabs.host);
    await tabs.openMore();
    await expectAccessible(tabs.host);
    expect(tabs.part('menu').querySelector('[role=group]').ariaLabel).to.equal('Extra');
    expect(['more-button', 'edit-button'].map((name) => tabs.part(name).textContent.trim())).to.eql(
      ['Plus', 'Modifier'],
    );
  });
});

describe('More with reordering', () => {
  it('drags within the bar and onto More, and saves it', async () => {
    const tabs = await mountCapped('reorderable persist="more"');
    await tabs.drag('c', 'a');
    await mouse.drag(tabs.item('c'), tabs.part('more-button'));
    await tabs.settle();
    expect(tabs.bar).to.eql([...'abd']);
    expect(JSON.parse(localStorage['tab-host:more']).order).to.eql([...'abdcefg']);
  });

  it('brings a tab from the menu forward without sending another to the back', async () => {
    const tabs = await mountCapped('reorderable value="f"');
    await tabs.drag('f', 'a');
    expect(tabs.host.order).to.eql([...'fabcdeg']);
  });

  it('moves a tab from the menu past its neighbour in the bar, by key', async () => {
    const tabs = await mountCapped('reorderable value="f"');
    tabs.item('f').focus();
    await press('Shift+ArrowLeft');
    await tabs.settle();
    expect(tabs.bar).to.eql([...'afb']);
  });

  it('leaves a tab from the menu there when it is dropped on More', async () => {
    const tabs = await mountCapped('reorderable value="f"');
    await mouse.drag(tabs.item('f'), tabs.part('more-button'));
    await tabs.settle();
    expect(tabs.host.order).to.eql([...'abcdefg']);
  });

  it("doesn't let a tab that is dragged past one from the menu vanish", async () => {
    const tabs = await mountCapped('reorderable value="g"');
    await tabs.drag('a', 'g');
    expect(tabs.bar).to.eql([...'bag']);
  });

  it('stops an unselected tab at the end of the bar when keys move it', async () => {
    const tabs = await mountCapped('reorderable activation="manual"');
    tabs.item('b').focus();
    await press('Shift+ArrowRight', 'Shift+ArrowRight');
    await tabs.settle();
    expect([tabs.bar, focused().value]).to.eql([[...'acb'], 'b']);
  });

  it('takes in tabs that arrive', async () => {
    const tabs = await mount('overflow="more" max-tabs="3"', items(3));
    tabs.host.append(element(items('z')));
    await tabs.settle();
    expect(tabs.bar).to.eql(values(2));
  });
});
