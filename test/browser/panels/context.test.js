import { ContextConsumer, ContextEvent } from '@lit/context';
import { fixture } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { ForwardingTabs } from '../children/wrappers.js';
import {
  element,
  eventually,
  expect,
  expectOneMessage,
  frames,
  hostMarkup,
  items,
  mount,
  openPage,
  panels,
  templates,
} from '../support/index.js';

const KEY = 'tab-host/tab';
const log = [];

class TabAware extends LitElement {
  answers = [];
  consumer = new ContextConsumer(this, {
    context: KEY,
    subscribe: true,
    callback: (tab) => {
      this.answers.push(tab);
      log.push(`${tab.value} ${tab.showing}`);
    },
  });

  get tab() {
    return this.consumer.value;
  }

  render() {
    return html`${this.tab?.value}`;
  }
}
customElements.define('tab-aware', TabAware);

const AWARE = () => '<tab-aware></tab-aware>';
const awareIn = (root) => [...root.querySelectorAll('tab-aware')];
const states = (root) => awareIn(root).map(({ tab }) => `${tab.value} ${tab.showing}`);

const events = [];
const note = ({ type, target }) => events.push(`${type.slice(4)} ${target.slot}`);
const takeEvents = () => events.splice(0);
for (const type of ['tab-show', 'tab-hide']) document.addEventListener(type, note, true);
beforeEach(() => (log.length = events.length = 0));

describe("content's tab", () => {
  it('is told to every panel, and again only when it changes', async () => {
    const tabs = await mount('', items('abc') + panels('abc', AWARE));
    const [a, b, c] = awareIn(tabs.host);
    expect(b.tab).to.eql({
      value: 'b',
      showing: false,
      item: tabs.item('b'),
      host: tabs.host,
      url: undefined,
    });
    await tabs.click('b');
    expect([a, b, c].map(({ answers }) => answers.map((tab) => tab.showing))).to.eql([
      [true, false],
      [false, true],
      [false],
    ]);
  });

  it('is told to a panel that asks itself, and at once to one who asks once', async () => {
    const tabs = await mount('', `${items('ab')}<tab-aware slot="b"></tab-aware>`);
    const answers = [];
    const panel = tabs.panel('b');
    panel.dispatchEvent(new ContextEvent(KEY, panel, (tab) => answers.push(tab.value)));
    expect(answers).to.eql(['b']);
    await tabs.set({ value: 'b' });
    expect([answers, panel.tab.showing]).to.eql([['b'], true]);
  });

  it("never says that the markup's tab shows when a saved one wins", async () => {
    localStorage.setItem('tab-host:k', '{"version":1,"value":"b"}');
    await mount('persist="k"', items('ab') + panels('ab', AWARE));
    expect(log.filter((entry) => entry.endsWith('true'))).to.eql(['b true']);
    expect(takeEvents()).to.eql(['show b']);
  });

  it("never says that the markup's tab shows when a sync group's wins", async () => {
    const key = `sync="${crypto.randomUUID()}"`;
    await (await mount(key, items('ab'))).click('b');
    await mount(key, items('ab') + panels('ab', AWARE));
    expect(log.filter((entry) => entry.endsWith('true'))).to.eql(['b true']);
  });

  it("never says that the markup's tab shows when a fragment's wins", async () => {
    history.replaceState(null, '', '#linked');
    await mount('', items('ab') + panels('a', AWARE) + panels('b', () => '<p id="linked"></p>'));
    history.replaceState(null, '', location.pathname + location.search);
    expect(log).to.eql(['a false']);
  });

  it('has its item from the first answer, even a wrapped one', async () => {
    const tabs = await mount('', `<folder-tab name="a">A</folder-tab>${panels('a', AWARE)}`);
    expect(awareIn(tabs.host)[0].answers.map((tab) => tab.item)).to.eql([tabs.item('a')]);
  });

  it("is the nearest host's, and shows only if each panel around it does", async () => {
    const inner = hostMarkup('', items('xy') + panels('xy', AWARE));
    const tabs = await mount('', items('ab') + panels('a') + panels('b', () => inner));
    expect([states(tabs.host), takeEvents()]).to.eql([['x false', 'y false'], ['show a']]);
    await tabs.set({ value: 'b' });
    expect(states(tabs.host)).to.eql(['x true', 'y false']);
    expect(takeEvents()).to.have.members(['hide a', 'show b', 'show x']);
    await tabs.set({ value: 'a' });
    expect(states(tabs.host)).to.eql(['x false', 'y false']);
    expect(takeEvents()).to.have.members(['hide x', 'hide b', 'show a']);
  });

  it('reaches a template, which hears that it is hidden before its eviction', async () => {
    const tabs = await mount('max-panels="1"', items('ab') + templates('ab', AWARE));
    await tabs.click('b');
    await tabs.click('a');
    expect(log).to.eql(['a true', 'a false', 'b true', 'b false', 'a true']);
    expect(takeEvents()).to.eql(['show a', 'hide a', 'show b', 'hide b', 'show a']);
  });

  it('follows a rename, which hides nothing', async () => {
    const tabs = await mount('', items('ab') + panels('a', AWARE));
    tabs.panel('a').slot = tabs.item('a').value = 'z';
    await tabs.settle();
    expect([states(tabs.host), takeEvents()]).to.eql([['z true'], ['show a']]);
  });

  it('follows content that moves to another panel', async () => {
    const tabs = await mount('', items('ab') + panels('a', AWARE) + panels('b'));
    tabs.panel('b').append(...awareIn(tabs.host));
    await tabs.set({ value: 'b' });
    expect(log).to.eql(['a true', 'b false', 'b true']);
  });

  it('is the selected one in the outlet, with its URL', async () => {
    const link = (value) =>
      `<tab-item value="${value}"><a href="/${value}?q#h">${value}</a></tab-item>`;
    const tabs = await mount('navigation', link('a') + link('b') + AWARE());
    await tabs.set({ value: 'b' });
    expect(awareIn(tabs.host)[0].tab).to.include({ value: 'b', showing: true, url: '/b?q#h' });
  });

  it('is the one that the page sets on a later host, whose links match no URL', async () => {
    const links = '<tab-item value="a"><a href="/a">a</a></tab-item>';
    await mount('navigation', links);
    const tabs = await mount('navigation', links + AWARE());
    await tabs.set({ value: 'a' });
    expect(states(tabs.host)).to.eql(['a true']);
  });

  it("is not told to the bar's own content", async () => {
    const tabs = await mount('', `${items('a')}<tab-aware slot="bar-end"></tab-aware>`);
    expect(awareIn(tabs.host)[0].answers).to.eql([]);
  });

  it("reaches a component's forwarded panels, alone or inside another host", async () => {
    const markup = `<forwarding-tabs>${items('ab')}${panels('ab', AWARE)}</forwarding-tabs>`;
    const alone = await fixture(markup);
    await frames();
    expect([states(alone), takeEvents()]).to.eql([['a true', 'b false'], ['show a']]);
    const tabs = await mount('', items('z') + panels('z', () => markup));
    expect(states(tabs.host)).to.eql(['a true', 'b false']);
  });

  it('follows a panel that gets, loses and regains its slot', async () => {
    const tabs = await mount('', items('ab'));
    const panel = tabs.host.appendChild(element(AWARE()));
    for (const slot of ['a', '', 'b', 'a']) {
      panel.slot = slot;
      await tabs.settle();
    }
    expect(log).to.eql(['a true', 'a false', 'b false', 'a true']);
  });

  it('follows a forwarded panel to another slot', async () => {
    const outer = await fixture(
      `<forwarding-tabs>${items('ab')}${panels('a', AWARE)}</forwarding-tabs>`,
    );
    for (const [slot, state] of [
      ['a', 'a true'],
      ['b', 'b false'],
      ['none', 'b false'],
      ['a', 'a true'],
    ]) {
      outer.lastChild.slot = slot;
      await frames();
      expect(states(outer)).to.eql([state]);
    }
  });

  it('is hidden by a host that a late component puts around its own', async () => {
    const inner = hostMarkup('', items('x') + panels('x', AWARE));
    const outer = await fixture(`<late-tabs>${items('ab')}${panels('b', () => inner)}</late-tabs>`);
    await eventually(() => expect(states(outer)).to.eql(['x true']));
    customElements.define('late-tabs', class extends ForwardingTabs {});
    await eventually(() => expect(states(outer)).to.eql(['x false']));
    outer.shadowRoot.querySelector('tab-host').value = 'b';
    await eventually(() => expect(states(outer)).to.eql(['x true']));
  });

  it('goes on switching when a subscriber throws', async () => {
    const { tabs, view } = await openPage(hostMarkup('', items('ab') + panels('ab')));
    const panel = tabs.panel('b');
    const fail = view.eval("(tab) => tab.showing && JSON.parse('{')");
    panel.dispatchEvent(new ContextEvent(KEY, panel, fail, true));
    const heard = [];
    panel.dispatchEvent(new ContextEvent(KEY, panel, (tab) => heard.push(tab.showing), true));
    await tabs.click('b');
    expect([tabs.take('change').length, heard]).to.eql([1, [false, true]]);
    expectOneMessage('JSON');
  });
});

describe('tab-show and tab-hide', () => {
  it("fire for any cause, and don't bubble", async () => {
    const tabs = await mount();
    tabs.host.addEventListener('tab-show', () => events.push('bubbled'));
    await tabs.set({ value: 'b' });
    tabs.item('b').hidden = true;
    await tabs.settle();
    tabs.host.append(element(panels('c')));
    await tabs.settle();
    expect(takeEvents()).to.eql(['show a', 'hide a', 'show b', 'hide b', 'show c', 'show c']);
  });

  it('fire when the host is removed and added again, and not when it is moved', async () => {
    const tabs = await mount();
    const { host } = tabs;
    const heard = [];
    for (const type of ['tab-show', 'tab-hide']) {
      tabs.panel('a').addEventListener(type, () => heard.push(type));
    }
    const parent = host.parentNode;
    parent.append(host);
    await tabs.settle();
    expect(heard).to.eql([]);
    host.remove();
    parent.append(host);
    await tabs.settle();
    expect(heard).to.eql(['tab-hide', 'tab-show']);
  });

  it('stay in order when a listener switches again', async () => {
    const tabs = await mount();
    tabs.panel('b').addEventListener('tab-show', () => tabs.item('c').click());
    await tabs.click('b');
    expect(takeEvents()).to.eql(['show a', 'hide a', 'show b', 'hide b', 'show c']);
  });
});
