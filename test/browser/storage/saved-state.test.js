import {
  element,
  eventually,
  expect,
  expectOneMessage,
  hostMarkup,
  items,
  mount,
  openPage,
  templates,
} from '../support/index.js';

const KEY = 'tab-host:k';
const saved = () => JSON.parse(localStorage.getItem(KEY));
const store = (record) =>
  localStorage.setItem(KEY, JSON.stringify({ version: 1, order: [], hidden: [], ...record }));
const mountSaved = (attributes = '', spec = 'abcd') =>
  mount(`persist="k" reorderable ${attributes}`, items(spec) + templates(spec));

describe('persist', () => {
  it('saves what the user changes, and not the default', async () => {
    const tabs = await mountSaved();
    expect(saved()).to.be.null;
    await tabs.click('b');
    await tabs.drag('a', 'c');
    await tabs.set({ hiddenTabs: ['d'] });
    expect(localStorage.getItem(KEY)).to.equal(
      '{"version":1,"value":"b","order":["b","c","a","d"],"hidden":["d"]}',
    );
  });

  it('opens a version 1 record whole, over value, and builds only its panel', async () => {
    localStorage.setItem(KEY, await (await fetch('/test/fixtures/record-v1.json')).text());
    const tabs = await mountSaved('value="b"');
    expect([tabs.bar, tabs.host.hiddenTabs]).to.eql([[...'dcb'], ['a']]);
    expect(tabs.take('change')).to.eql([{ value: 'c', previous: 'b', source: 'restore' }]);
    expect(tabs.takeAll()).to.eql(['attach:c']);
  });

  it('gives new tabs their authored place, and remembers absent ones', async () => {
    store({ value: 'a', order: [...'czba'], hidden: ['y'] });
    const tabs = await mountSaved('', 'anbc');
    expect(tabs.bar).to.eql([...'cnba']);
    await tabs.click('b');
    expect(saved()).to.eql({ version: 1, value: 'b', order: [...'cznba'], hidden: ['y'] });
    tabs.host.append(element(items('y')), element(items('z')));
    await tabs.settle();
    expect(tabs.bar).to.eql([...'cznba']);
  });

  it('waits for a saved tab until the user chooses', async () => {
    for (const [choice, expected] of [
      [undefined, 'z'],
      ['c', 'c'],
      ['b', 'b'],
    ]) {
      store({ value: 'z' });
      const tabs = await mountSaved('value="b"');
      tabs.expectSelected('b');
      if (choice) await tabs.click(choice);
      tabs.host.append(element(items('z')));
      await tabs.settle();
      tabs.expectSelected(expected);
      expect(saved().value).to.equal(expected);
      tabs.host.remove();
    }
  });

  it('follows order and visibility across windows, but not selection', async () => {
    const tabs = await mountSaved();
    const other = await openPage(hostMarkup('persist="k"', items('abcd')));
    await other.tabs.set({ order: [...'dcba'], hiddenTabs: ['b'], value: 'c' });
    await eventually(() => expect(tabs.bar).to.eql([...'dca']));
    tabs.expectSelected('a');
    other.host.reset();
    await eventually(() => expect(tabs.bar).to.eql([...'abcd']));
    expect(saved()).to.be.null;
  });

  it('saves an order that is set in the same task as reset()', async () => {
    const tabs = await mountSaved();
    await tabs.drag('a', 'c');
    tabs.host.reset();
    await tabs.set({ order: [...'dcba'] });
    expect(saved().order).to.eql([...'dcba']);
  });

  it("saves an order that is set in the same task as another host's save", async () => {
    const [tabs, other] = [await mountSaved(), await mountSaved()];
    other.host.addEventListener('tab-change', () => (tabs.host.order = [...'dcba']));
    await other.click('b');
    expect(saved().order).to.eql([...'dcba']);
  });

  it('loses nothing in a move, and catches up after being away', async () => {
    const tabs = await mountSaved();
    const { host } = tabs;
    const parent = host.parentNode;
    await tabs.click('b');
    parent.append(Object.assign(host, { value: 'c', order: [...'dcba'] }));
    await tabs.settle();
    expect([saved().value, saved().order]).to.eql(['c', [...'dcba']]);
    host.remove();
    store({ order: [...'badc'] });
    parent.append(host);
    await tabs.settle();
    expect(tabs.bar).to.eql([...'badc']);
  });

  it('changes records with its key', async () => {
    store({ value: 'c' });
    const tabs = await mount('persist="other"');
    await tabs.set({ order: [...'cba'] });
    await tabs.set({ persist: 'k' });
    expect([tabs.host.value, tabs.bar]).to.eql(['c', [...'abc']]);
    await tabs.set({ order: [...'bac'] });
    await tabs.set({ persist: 'third' });
    expect(tabs.bar).to.eql([...'abc']);
  });

  const unreadable = [
    ['{"version":1,', 'damaged'],
    ['{"version":1,"order":5}', 'damaged'],
    [`"${'x'.repeat(1_000_001)}"`, 'over 1 MB'],
  ];
  for (const [text, cause] of unreadable) {
    it(`costs one warning when the record is ${cause}`, async () => {
      localStorage.setItem(KEY, text);
      const tabs = await mountSaved();
      await tabs.click('b');
      expectOneMessage('persist="k"', cause);
      expect(saved().value).to.equal('b');
    });
  }

  it("leaves a newer version's record as it is", async () => {
    store({ version: 2, value: 'c' });
    const before = localStorage.getItem(KEY);
    const tabs = await mountSaved();
    await tabs.click('b');
    tabs.host.reset();
    expectOneMessage('newer version');
    expect(localStorage.getItem(KEY)).to.equal(before);
  });

  const faults = {
    blocked: `Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError') } })`,
    full: `Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError') }`,
  };
  for (const [name, script] of Object.entries(faults)) {
    it(`costs one warning when the store is ${name}`, async () => {
      const { tabs } = await openPage(
        `<script>${script}</script>${hostMarkup('persist="k"', items('abc'))}`,
      );
      await tabs.click('b');
      await tabs.click('c');
      tabs.expectSelected('c');
      expectOneMessage('localStorage', name === 'full' ? 'Quota' : 'Security');
    });
  }
});
