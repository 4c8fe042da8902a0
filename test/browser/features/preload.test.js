import { eventually, expect, expectOneMessage, items, mount, templates } from '../support/index.js';

const marked = (values) => Object.fromEntries([...values].map((value) => [value, 'preload']));
const mountWith = (attributes, extra) =>
  mount(attributes, items('abcde', extra) + templates('abcde'));
const expectAttached = (tabs, values) =>
  eventually(() => expect(tabs.host.attached).to.have.members([...values]));

async function idle(tabs) {
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) =>
      (window.requestIdleCallback ?? setTimeout)(resolve, window.requestIdleCallback ? {} : 250),
    );
    await tabs.settle();
  }
}

describe('preload', () => {
  it("attaches in the tabs' order, hidden but searchable, without selecting", async () => {
    const tabs = await mountWith('', {
      ...marked('ec'),
      d: 'preload disabled',
      b: 'preload hidden',
    });
    await expectAttached(tabs, 'ace');
    await idle(tabs);
    expect(tabs.takeAll()).to.eql(['attach:a', 'attach:c', 'attach:e']);
    tabs.expectSelected('a');
    expect(tabs.panel('c').assignedSlot.closest('[hidden]').getAttribute('hidden')).to.equal(
      'until-found',
    );
    const panel = tabs.panel('c');
    await tabs.click('c');
    expect([tabs.panel('c') === panel, tabs.take('attach')]).to.eql([true, []]);
  });

  it('takes only free places, and one that becomes free', async () => {
    const tabs = await mountWith('max-panels="2"', marked('bc'));
    await expectAttached(tabs, 'ab');
    await idle(tabs);
    expect(tabs.take('detach')).to.be.empty;
    await tabs.set({ maxPanels: 3 });
    await expectAttached(tabs, 'abc');
  });

  it('is the first to be evicted, until it has been visited', async () => {
    const tabs = await mountWith('max-panels="3"', marked('bc'));
    await expectAttached(tabs, 'abc');
    await tabs.visit('c', 'd');
    await expectAttached(tabs, 'acd');
    await tabs.visit('e');
    await expectAttached(tabs, 'cde');
  });

  it('leaves a released panel released', async () => {
    const tabs = await mountWith('', marked('b'));
    await expectAttached(tabs, 'ab');
    tabs.host.release('b');
    await idle(tabs);
    expect(tabs.host.attached).to.eql(['a']);
  });

  it('follows the property', async () => {
    const tabs = await mountWith('');
    tabs.item('d').preload = true;
    await expectAttached(tabs, 'ad');
  });

  it('warns where no place can ever be free', async () => {
    await mountWith('max-panels="1"', marked('b'));
    expectOneMessage('preload', 'max-panels');
  });
});
