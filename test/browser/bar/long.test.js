import { eventually, expect, items, mount, press, rectOf } from '../support/index.js';

describe('a long bar that has not been laid out whole', () => {
  for (const attributes of ['', 'dir="rtl"', 'placement="start"']) {
    const mountLong = (more = '') =>
      mount(`${attributes} ${more} style="width:400px;height:300px"`, items(300));

    it(`goes straight to a far tab ${attributes}`, async () => {
      const tabs = await mountLong();
      await tabs.set({ value: 't260' });
      tabs.expectInView('t260');
      tabs.expectIndicatorOn('t260');
      expect(tabs.bar).to.eql(tabs.host.order);
    });

    it(`keeps a far tab where a script scrolled it ${attributes}`, async () => {
      const tabs = await mountLong();
      tabs.item('t212').scrollIntoView({ block: 'center', inline: 'center' });
      await tabs.settle();
      tabs.expectInView('t212');
    });

    it(`shows a far tab that takes the focus ${attributes}`, async () => {
      const tabs = await mountLong('activation="manual"');
      tabs.item('t1').focus();
      await press('End');
      await tabs.settle();
      await eventually(() => tabs.expectInView('t300'));
    });
  }

  it('is as tall as a short one', async () => {
    const [long, short] = [await mount('', items(300)), await mount('', items(3))];
    expect(rectOf(long.part('bar')).height).to.equal(rectOf(short.part('bar')).height);
  });
});
