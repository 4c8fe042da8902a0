import {
  eventually,
  expect,
  expectOneMessage,
  hostMarkup,
  items,
  mouse,
  openPage,
  panels,
  templates,
} from '../support/index.js';

const open = (suffix, attributes = '', before = '') =>
  openPage(before + hostMarkup(`url-param="tab" ${attributes}`, items('abc') + templates('abc')), {
    suffix,
  });

const saveValue = (value) =>
  localStorage.setItem('tab-host:k', JSON.stringify({ version: 1, value }));

describe('url-param', () => {
  it('wins over the saved tab and value, and builds only its panel', async () => {
    saveValue('b');
    const { view, host } = await open('?tab=c', 'persist="k" value="a"');
    expect(view.changes).to.eql([{ value: 'c', previous: 'a', source: 'url' }]);
    expect(host.attached).to.eql(['c']);
  });

  it('lets the next in line apply until its tab arrives', async () => {
    saveValue('b');
    const { view, tabs, host } = await open('?tab=z', 'persist="k"');
    tabs.expectSelected('b');
    expect(view.location.search).to.equal('?tab=z');
    host.insertAdjacentHTML('beforeend', items('z'));
    await tabs.settle();
    tabs.expectSelected('z');
  });

  it('adds entries for the user, follows Back and Forward, and keeps the rest', async () => {
    const { view, tabs } = await open('?q=a%20b&flag#top', 'value="b"');
    expect(view.location.search).to.equal('?q=a%20b&flag');
    view.history.replaceState({ mine: 1 }, '');
    await tabs.click('c');
    await tabs.click('a');
    expect([view.location.search, view.location.hash, view.history.state.mine]).to.eql([
      '?q=a%20b&flag&tab=a',
      '#top',
      1,
    ]);
    for (const [step, value] of [
      [-1, 'c'],
      [-1, 'b'],
      [1, 'c'],
    ]) {
      view.history.go(step);
      await eventually(() => tabs.expectSelected(value));
    }
    expect(view.changes.map(({ source }) => source)).to.eql([
      'pointer',
      'pointer',
      'url',
      'url',
      'url',
    ]);
  });

  it("goes back to an entry's own tab, though its fragment is in another panel", async () => {
    const { view, tabs } = await open('');
    tabs.panel('a').id = 'inside';
    view.location.hash = 'inside';
    await tabs.click('b');
    await tabs.click('c');
    view.history.back();
    await eventually(() => expect(tabs.host.value).to.not.equal('c'));
    await tabs.settle();
    tabs.expectSelected('b');
    expect(view.location.search + view.location.hash).to.equal('?tab=b#inside');
  });

  it('keeps a tab that the user picks before the news of a fragment arrives', async () => {
    const { view, tabs } = await open('');
    tabs.panel('a').id = 'inside';
    view.location.hash = 'inside';
    await Promise.resolve();
    tabs.item('b').click();
    (await tabs.settle()).expectSelected('b');
  });

  it('goes back to the first tab that is left, once the starting tab is disabled or removed', async () => {
    const { view, tabs } = await open('');
    await tabs.click('c');
    for (const lose of [(item) => (item.disabled = true), (item) => item.remove()]) {
      lose(tabs.item('a'));
      await tabs.settle();
      view.history.back();
      await eventually(() => expect(tabs.host.value).to.equal('b'));
      view.history.forward();
      await eventually(() => expect(tabs.host.value).to.equal('c'));
    }
  });

  it('adds an entry for a link to the fragment that the URL has already', async () => {
    const host = hostMarkup(
      'url-param="tab"',
      items('ab') + panels('ab', (value) => `<p id="in-${value}">Text</p>`),
    );
    const { $, view, tabs } = await openPage(`<a href="#in-b">Link</a>${host}`);
    async function followLink() {
      await mouse.click($('a'));
      await eventually(() => tabs.expectSelected('b'));
      await tabs.settle();
    }
    await followLink();
    await tabs.click('a');
    await followLink();
    view.history.back();
    await eventually(() => tabs.expectSelected('a'));
    view.history.forward();
    await eventually(() => tabs.expectSelected('b'));
  });

  it("mirrors a script's selection without a new entry, whatever the value", async () => {
    const { view, tabs, host } = await open('');
    view.history.pushState = () => expect.fail('A script must add no entry.');
    const value = 'a&b=c #é';
    host.insertAdjacentHTML('beforeend', `<tab-item value="${value}">Odd</tab-item>`);
    await tabs.set({ value });
    expect(new URLSearchParams(view.location.search).get('tab')).to.equal(value);
  });

  it('catches up with the URL after being away', async () => {
    const { view, tabs, host } = await open('?tab=c');
    host.remove();
    view.history.replaceState(null, '', '?tab=b');
    view.document.body.append(host);
    await tabs.settle();
    tabs.expectSelected('b');
  });

  it('costs one warning when history is refused', async () => {
    const refuse = `<script>history.pushState = () => { throw new DOMException('', 'SecurityError') }</script>`;
    const { tabs } = await open('', '', refuse);
    await tabs.click('b');
    await tabs.click('c');
    tabs.expectSelected('c');
    expectOneMessage('url-param', 'SecurityError');
  });
});
