import {
  emulate,
  expect,
  expectAccessible,
  focused,
  frames,
  hostMarkup,
  ICON,
  items,
  itWithDevtools,
  mount,
  mountMarkup,
  panels,
  press,
  rectOf,
  Tabs,
  templates,
  eventually,
} from '../support/index.js';

const stops = (tabs) => tabs.items.filter((item) => item.tabIndex === 0).map((item) => item.value);

describe('keyboard', () => {
  const layouts = [
    ['', 'ArrowRight', 'ArrowLeft', 'ArrowDown'],
    ['dir="rtl"', 'ArrowLeft', 'ArrowRight', 'ArrowUp'],
    ['placement="start"', 'ArrowDown', 'ArrowUp', 'ArrowRight'],
    ['placement="end" dir="rtl"', 'ArrowDown', 'ArrowUp', 'ArrowLeft'],
  ];
  for (const [attributes, next, previous, other] of layouts) {
    it(`wraps, and skips disabled and hidden tabs ${attributes}`, async () => {
      const tabs = await mount(attributes, items('abcde', { b: 'disabled', d: 'hidden' }));
      tabs.item('a').focus();
      await press(next, next, next, previous, 'Home', 'End', other);
      expect(tabs.take('change').map(({ value }) => value)).to.eql([...'ceaeae']);
      expect(focused().value).to.equal('e');
    });
  }

  it('selects only on Enter or Space with manual activation', async () => {
    const tabs = await mount('activation="manual"');
    tabs.item('a').focus();
    await press('ArrowRight');
    expect([tabs.host.value, focused().value, stops(tabs)]).to.eql(['a', 'b', ['b']]);
    await press('Enter', 'ArrowRight', ' ');
    expect(tabs.take('change')).to.eql([
      { value: 'b', previous: 'a', source: 'keyboard' },
      { value: 'c', previous: 'b', source: 'keyboard' },
    ]);
  });

  it('has one tab stop, which leads to the panel and back to the selected tab', async () => {
    const markup = hostMarkup(
      'value="b" activation="manual"',
      items('abc') + panels('abc', () => '<input>'),
    );
    const tabs = await mountMarkup(`<input id="before">${markup}`);
    await tabs.visit('a', 'b');
    document.querySelector('#before').focus();
    await press('Tab');
    expect(focused().value).to.equal('b');
    expect(getComputedStyle(focused()).outlineStyle).to.equal('solid');
    await press('ArrowLeft', 'Tab');
    expect(focused() === tabs.panel('b')).to.be.true;
    await press('Shift+Tab');
    expect(focused().value).to.equal('b');
    await press('Shift+Tab');
    expect(focused().id).to.equal('before');
  });

  it('follows the order on screen, and keeps the focused tab in view', async () => {
    const tabs = await mount('activation="manual" style="width:300px"', items(20));
    await tabs.set({ order: ['t3', 't2', 't1'] });
    tabs.item('t3').focus();
    await press('ArrowRight');
    expect(focused().value).to.equal('t2');
    await press('End');
    await eventually(() => tabs.expectInView('t20'));
  });

  it('keeps keys with a nested host', async () => {
    const outer = await mount('', items('ab') + hostMarkup('slot="a"', items('ab')));
    const inner = new Tabs(outer.host.querySelector('tab-host'));
    inner.item('a').focus();
    await press('ArrowRight');
    expect([outer.host.value, inner.host.value]).to.eql(['a', 'b']);
  });

  it("doesn't take focus back once the user has left", async () => {
    const tabs = await mount();
    await tabs.click('b');
    tabs.item('b').blur();
    await frames();
    tabs.item('b').remove();
    await tabs.settle();
    expect(focused() === document.body).to.be.true;
  });
});

describe('roles', () => {
  const exposed = ({ host }) =>
    [host, host.shadowRoot].flatMap((root) => [...root.querySelectorAll('[role=tabpanel]')]);

  it('exposes one panel, named by its tab, with no ids', async () => {
    const tabs = await mount(
      '',
      items('abcd') +
        panels('a') +
        templates('b') +
        '<ul slot="c"><li>Item</li></ul><p slot="d">1</p><p slot="d">2</p>',
    );
    for (const value of 'abcd') {
      await tabs.set({ value });
      expect(exposed(tabs).map((panel) => panel.ariaLabel)).to.eql([`Tab ${value}`]);
      expect(tabs.item(value).ariaControlsElements).to.include(tabs.panel(value));
      await expectAccessible(tabs.host);
    }
    expect(tabs.host.querySelector('[id], ul[role]')).to.be.null;
    expect(tabs.panel('a').getAttributeNames()).to.eql(['slot']);
    expect(tabs.part('tablist').ariaLabel).to.equal('Tabs');
  });

  it("leaves a panel's own attributes alone", async () => {
    const tabs = await mount(
      '',
      `${items('ab')}<div slot="a" tabindex="-1" aria-label="Mine"></div>`,
    );
    expect([tabs.panel('a').tabIndex, tabs.panel('a').ariaLabel]).to.eql([-1, 'Mine']);
    await tabs.visit('b');
    expect(tabs.panel('a').getAttributeNames()).to.eql(['slot', 'tabindex', 'aria-label']);
  });

  const rich = items(12, {
    t1: 'section="One" closable',
    t2: 'section="One" badge="3"',
    t3: 'disabled',
    t4: 'badge="dot"',
  }).replaceAll('>Tab', `>${ICON}Tab`);
  for (const placement of ['top', 'bottom', 'start', 'end']) {
    it(`is clean for axe, with 44px targets, at the ${placement}`, async () => {
      for (const [indicator, scheme] of [
        ['line', 'light'],
        ['pill', 'light'],
        ['pill', 'dark'],
      ]) {
        const style = `width:500px;height:300px;color-scheme:${scheme};background:Canvas;color:CanvasText`;
        const tabs = await mount(
          `placement="${placement}" indicator="${indicator}" customizable style="${style}"`,
          `${rich}<tab-item value="i" aria-label="Icon">${ICON}</tab-item><tab-item>x</tab-item>${panels(12)}`,
        );
        await expectAccessible(tabs.host);
        for (const { width, height } of [...tabs.items, tabs.part('edit-button')].map(rectOf)) {
          expect(Math.min(width, height)).to.be.at.least(43.9);
        }
        tabs.host.remove();
      }
    });
  }

  it('is clean for axe with no tabs', async () => {
    await expectAccessible((await mount('', '<p slot="no-tabs">None</p>')).host);
  });
});

describe('user preferences', () => {
  it('clips nothing at 200% text', async () => {
    for (const placement of ['top', 'bottom', 'start']) {
      const markup = hostMarkup(
        `placement="${placement}"`,
        items('abc').replaceAll('>Tab', `>${ICON}Longer tab`),
      );
      const tabs = await mountMarkup(`<style>html { font-size: 200% }</style>${markup}`);
      const [label, item, list] = [
        tabs.itemPart('a', 'label'),
        tabs.item('a'),
        tabs.part('tablist'),
      ].map(rectOf);
      expect(label.right).to.be.at.most(item.right);
      expect(label.bottom).to.be.at.most(Math.min(item.bottom, list.bottom));
    }
  });

  itWithDevtools('moves nothing with reduced motion', async () => {
    await emulate.media('prefers-reduced-motion', 'reduce');
    const tabs = await mount(
      'transition="slide" style="width:300px"',
      items(9, { t5: 'badge="1"' }) + panels(9),
    );
    tabs.item('t5').badge = 2;
    await tabs.visit('t5');
    await frames(1);
    expect([tabs.host, tabs.item('t5')].flatMap((each) => each.shadowRoot.getAnimations())).to.eql(
      [],
    );
    tabs.expectInView('t5');
  });

  itWithDevtools('tells selected from focused in forced colours', async () => {
    await emulate.media('forced-colors', 'active');
    const tabs = await mount('activation="manual" indicator="none"');
    tabs.item('a').focus();
    await press('ArrowRight');
    const marks = tabs.items
      .map((item) => getComputedStyle(item))
      .map((style) => [style.textDecorationLine, style.outlineStyle]);
    expect(marks).to.eql([
      ['underline', 'none'],
      ['none', 'solid'],
      ['none', 'none'],
    ]);
  });
});
