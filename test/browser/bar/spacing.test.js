import { iconItems } from '../support/bars.js';
import { centre, expect, items, mount, rectOf } from '../support/index.js';

describe('justify="end"', () => {
  for (const [attributes, edge] of [
    ['', 'right'],
    ['dir="rtl"', 'left'],
    ['placement="bottom"', 'right'],
    ['placement="start"', 'bottom'],
    ['placement="end"', 'bottom'],
  ]) {
    it(`gathers the tabs at the bar's ${edge} edge ${attributes}`, async () => {
      const tabs = await mount(`${attributes} justify="start" style="height: 400px"`);
      const [bar, size] = [rectOf(tabs.part('bar')).toJSON(), tabs.item('c').offsetWidth];
      await tabs.set({ justify: 'end' });
      expect(rectOf(tabs.part('bar')).toJSON()).to.eql(bar);
      expect(rectOf(tabs.item('c'))[edge]).to.be.closeTo(bar[edge], 0.5);
      expect(tabs.item('c').offsetWidth).to.equal(size);
      tabs.expectIndicatorOn('a');
    });
  }

  it('still scrolls to the first of too many tabs', async () => {
    const tabs = await mount('justify="end" value="t20" style="width: 300px"', items(20));
    await tabs.set({ value: 't1' });
    tabs.expectInView('t1');
  });

  it('ends with More', async () => {
    const tabs = await mount('justify="end" overflow="more" max-tabs="3"', items(6));
    const more = rectOf(tabs.part('more-button'));
    expect(more.right).to.be.closeTo(rectOf(tabs.host).right, 0.5);
    expect(rectOf(tabs.item('t2')).right).to.be.closeTo(more.left, 0.5);
  });
});

describe('--tab-icon-gap', () => {
  const partsOf = (tabs, ...names) => names.map((name) => rectOf(tabs.itemPart('a', name)));

  for (const [attributes, usual] of [
    ['', 8],
    ['placement="start"', 12],
  ]) {
    it(`is the space beside the icon, and no other ${attributes}`, async () => {
      const tabs = await mount(attributes, iconItems('ab').replace('>', ' badge="3">'));
      const gaps = () => {
        const [icon, label, badge] = partsOf(tabs, 'icon', 'label', 'badge');
        return [label.left - icon.right, badge.left - label.right].map(Math.round);
      };
      expect(gaps()).to.eql([usual, usual]);
      tabs.host.style.setProperty('--tab-icon-gap', '3px');
      expect(gaps()).to.eql([3, usual]);
    });
  }

  for (const attributes of ['placement="bottom"', 'style="--tab-icon-position: top"']) {
    it(`is the space under an icon that is above its label: ${attributes}`, async () => {
      const tabs = await mount(attributes, iconItems('ab'));
      tabs.host.style.setProperty('--tab-icon-gap', '11px');
      tabs.host.style.setProperty('--tab-padding', '23px');
      await tabs.settle();
      const [icon, label] = partsOf(tabs, 'icon', 'label');
      expect(label.top - icon.bottom).to.be.closeTo(11, 0.5);
      expect(centre(tabs.itemPart('a', 'label')).x).to.be.closeTo(centre(tabs.item('a')).x, 0.5);
    });
  }
});
