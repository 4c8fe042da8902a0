import {
  element,
  eventually,
  expect,
  expectOneMessage,
  hasMessages,
  items,
  mount,
  mountMarkup,
  hostMarkup,
  panels,
  sleep,
} from '../support/index.js';

const WELL_AFTER_SETTLING = 2300;

describe('bad input', () => {
  it('ignores case and spaces in keywords', async () => {
    const { host } = await mount('placement=" BOTTOM " max-panels=" infinity" indicator=""');
    expect([host.placement, host.maxPanels, host.indicator]).to.eql(['bottom', Infinity, 'line']);
  });

  const invalid = [
    ['placement="middle"', 'placement', 'top', 'top, bottom, start, end, adaptive'],
    ['transition="%c"', 'transition', 'none', 'none, fade, slide'],
    ['max-panels="abc"', 'maxPanels', 5, 'whole number'],
    ['max-panels="0"', 'maxPanels', 5, 'whole number'],
    ['max-tabs="2.5"', 'maxTabs', Infinity, 'whole number'],
  ];
  for (const [attribute, property, fallback, advice] of invalid) {
    it(`falls back from ${attribute} with one warning`, async () => {
      const tabs = await mount(attribute);
      await tabs.click('b');
      expect(tabs.host[property]).to.equal(fallback);
      expectOneMessage(attribute, advice);
    });
  }

  it('returns to defaults when attributes are removed or properties unset', async () => {
    const tabs = await mount('placement="end" max-panels="2" swipe');
    tabs.host.removeAttribute('placement');
    await tabs.set({ maxPanels: undefined, swipe: null, labels: null, order: undefined });
    expect([tabs.host.placement, tabs.host.maxPanels, tabs.host.swipe]).to.eql(['top', 5, false]);
  });

  it('refuses an order that is no list, and keeps the one it has', async () => {
    const tabs = await mount();
    await tabs.set({ order: [...'cba'] });
    await tabs.set({ order: 'abc' });
    expectOneMessage('order must be an array');
    expect(tabs.bar).to.eql([...'cba']);
  });

  it('leaves out the second of two tabs with one value', async () => {
    const tabs = await mount('', items('aba'));
    await tabs.click('b');
    expectOneMessage('"a"', 'left out');
    expect([tabs.bar, tabs.items[2].role]).to.eql([['a', 'b'], null]);
    tabs.items[0].remove();
    await tabs.settle();
    expect(tabs.bar).to.eql(['b', 'a']);
  });

  it('leaves out a tab with a reserved name', async () => {
    const tabs = await mount('', items(['bar-end', 'a']));
    expectOneMessage('"bar-end"', 'reserved');
    tabs.expectSelected('a');
  });

  it('warns of a misplaced item', async () => {
    const tabs = await mountMarkup(
      hostMarkup('', `${items('a')}<div slot="a">${items('b')}</div>`),
    );
    await eventually(() => expect(hasMessages()).to.be.true);
    expectOneMessage('"b"', 'direct child');
    expect(tabs.bar).to.eql(['a']);
  });

  it('warns of a panel that names no tab, but not of one whose tab follows', async () => {
    const tabs = await mount('', items('a') + panels(['late', 'typo']));
    tabs.host.append(element(items(['late'])));
    await sleep(WELL_AFTER_SETTLING);
    await eventually(() => expect(hasMessages()).to.be.true);
    expectOneMessage('slot="typo"', 'names no tab');
  });

  it('leaves out tabs past 10,000, with one error', async () => {
    const { host } = await mount('', items(10_002));
    expectOneMessage('error', '10,000');
    expect([host.order.length, host.lastChild.assignedSlot]).to.eql([10_000, null]);
  });
});
