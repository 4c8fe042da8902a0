import { block } from '../support/bars.js';
import { expect, items, mount, panels, templates, type } from '../support/index.js';

const LONG = () => `<input aria-label="Note">${block(2000)}`;
const SCROLLING = 'scroller="panel" style="height:300px"';

function rename(tabs, from, to) {
  for (const panel of tabs.host.querySelectorAll(`[slot=${from}]:not([data-stamped])`))
    panel.slot = to;
  tabs.item(from).value = to;
}

describe('a rename', () => {
  for (const [state, attributes, away] of [
    ['selected', '', 'a'],
    ['hidden', '', 'b'],
    ['evicted', 'max-panels="1"', 'b'],
  ]) {
    it(`keeps the scroll position of a panel that is ${state}`, async () => {
      const tabs = await mount(`${SCROLLING} ${attributes}`, items('ab') + panels('ab', LONG));
      tabs.scroller.scrollTop = 700;
      await tabs.settle();
      await tabs.set({ value: away });
      rename(tabs, 'a', 'z');
      await tabs.settle();
      await tabs.set({ value: 'z' });
      expect(tabs.scroller.scrollTop).to.equal(700);
    });
  }

  it("keeps a template's draft, even if the template follows a moment later", async () => {
    const tabs = await mount('', items('ab') + templates('ab', LONG));
    await tabs.click(tabs.host.querySelector('input'));
    await type('draft');
    tabs.item('a').value = 'z';
    await tabs.settle();
    tabs.host.querySelector('template').slot = 'z';
    (await tabs.settle()).expectSelected('z');
    expect(tabs.panel('z').firstChild.value).to.equal('draft');
  });

  it('takes an evicted draft along, away from a new tab with the old value', async () => {
    const tabs = await mount('max-panels="1"', items('ab') + templates('ab', LONG));
    const draft = tabs.panel('a');
    await tabs.click(draft.firstChild);
    await type('draft');
    await tabs.set({ value: 'b' });
    rename(tabs, 'a', 'z');
    await tabs.settle();
    tabs.host.insertAdjacentHTML('beforeend', items('a') + templates('a'));
    await tabs.set({ value: 'a' });
    expect([draft.slot, tabs.panel('a').textContent]).to.eql(['z', 'Panel a']);
    await tabs.set({ value: 'z' });
    expect(tabs.panel('z').firstChild.value).to.equal('draft');
  });

  it('keeps a choice that the page is holding', async () => {
    const tabs = await mount();
    const { promise, resolve } = Promise.withResolvers();
    tabs.host.addEventListener('tab-select', (event) => event.waitUntil(promise));
    await tabs.click('b');
    rename(tabs, 'a', 'y');
    rename(tabs, 'b', 'z');
    await tabs.settle();
    resolve();
    (await tabs.settle()).expectSelected('z');
  });
});
