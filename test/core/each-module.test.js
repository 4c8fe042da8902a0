import { ContextEvent } from '@lit/context';
import { block, wheel } from '../browser/support/bars.js';
import {
  emulate,
  eventually,
  expect,
  expectOneMessage,
  finger,
  hostMarkup,
  items,
  panels,
  pointIn,
  rectOf,
} from '../browser/support/index.js';
import { openWith } from './support.js';

const TALL = items('abc') + panels('abc', () => block(2000));
const PLAIN = items('abc') + panels('abc');
const link = (value) => `<tab-item value="${value}"><a href="#/${value}">${value}</a></tab-item>`;

/** For each module, what a user would try first. `open` makes a page that has only that module. */
const USES = {
  async accessory(open) {
    const { $ } = await open('', `${PLAIN}<p slot="bar-accessory">Now playing</p>`);
    expect($('p').checkVisibility()).to.be.true;
  },
  async action(open) {
    const buttons = '<button slot="bar-action">+</button><button slot="bar-menu">Note</button>';
    const { tabs, $ } = await open('', PLAIN + buttons);
    await tabs.click($('[slot=bar-action]'));
    expect($('[slot=bar-menu]').checkVisibility()).to.be.true;
  },
  async context(open) {
    const { tabs } = await open();
    const heard = [];
    const panel = tabs.panel('b');
    const hear = ({ showing }) => heard.push(showing);
    panel.dispatchEvent(new ContextEvent('tab-host/tab', panel, hear, true));
    await tabs.click('b');
    expect(heard).to.eql([false, true]);
  },
  async diagnostics(open) {
    await open('', items('ab') + panels('B'));
    await eventually(() => expectOneMessage('Did you mean "b"?'));
  },
  async edit(open) {
    const { tabs } = await open('customizable');
    await tabs.click(tabs.part('edit-button'));
    await tabs.click(tabs.part('editor').querySelectorAll('[type=checkbox]')[1]);
    expect(tabs.bar).to.eql(['a', 'c']);
  },
  async haptics(open) {
    const { tabs, view } = await open('haptics');
    const pulses = [];
    view.navigator.vibrate = (length) => pulses.push(length);
    await tabs.click('b');
    expect(pulses).to.have.length(1);
  },
  async languages(open) {
    const head = '<script src="/dist/cdn/locales/de.js"></script>';
    const { host } = await open('lang="de"', PLAIN, { head });
    expect(host.labels.more).to.equal('Mehr');
  },
  async lateListeners(open) {
    // A second host, because the page model listens to the first from the start.
    const { tabs, $ } = await open('', PLAIN + hostMarkup('slot="bar-end" value="a"', items('ab')));
    const host = $('tab-host tab-host');
    await tabs.click(host.lastElementChild);
    const heard = [];
    host.addEventListener('tab-change', ({ detail }) => heard.push(detail.value));
    host.value = 'a';
    await host.updateComplete;
    expect([host.value, heard]).to.eql(['b', ['b']]);
  },
  async minimize(open) {
    const { tabs, host } = await open('placement="bottom" minimize style="height:400px"', TALL);
    await wheel(tabs.scroller, 300);
    await eventually(() => expect(host.matches(':state(minimized)')).to.be.true);
  },
  async modals(open) {
    const content = items('ab') + panels('ab', () => '<dialog><button>Yes</button></dialog>');
    const { tabs, $ } = await open('', content);
    $('dialog').showModal();
    await tabs.set({ value: 'b' });
    expect([$('dialog').open, $('dialog').matches(':modal')]).to.eql([true, false]);
  },
  async more(open) {
    const { tabs } = await open('overflow="more" max-tabs="2"');
    await tabs.openMore();
    await tabs.click('c');
    tabs.expectSelected('c');
  },
  async mouseHold(open) {
    const { tabs } = await open('', items(20));
    await tabs.click('t7');
    expect(tabs.part('tablist').scrollLeft).to.equal(0);
  },
  async navigation(open) {
    const { tabs, host, view, $ } = await open('navigation', `${link('a') + link('b')}<p>Page</p>`);
    await tabs.click('b');
    expect([host.value, view.location.hash, $('p').checkVisibility()]).to.eql(['b', '#/b', true]);
  },
  async persist(open) {
    const first = await open('persist="k"');
    await first.tabs.click('b');
    (await open('persist="k"')).tabs.expectSelected('b');
  },
  async pill(open) {
    const content = `${items('a')}<tab-item value="b">A much longer label</tab-item>`;
    const { tabs, host } = await open('indicator="pill"', content);
    let isInPieces = false;
    new MutationObserver(() => (isInPieces = true)).observe(tabs.part('indicator'), {
      childList: true,
    });
    host.value = 'b';
    await eventually(() => expect(isInPieces).to.be.true);
  },
  async placement(open) {
    const { tabs } = await open('placement="start"');
    expect(rectOf(tabs.item('b')).top).to.be.above(rectOf(tabs.item('a')).top);
    await tabs.set({ placement: 'bottom' });
    expect(rectOf(tabs.item('a')).top).to.be.above(rectOf(tabs.panel('a')).top);
  },
  async preload(open) {
    const { host } = await open('', items('abc', { c: 'preload' }) + panels('abc'));
    await eventually(() => expect([...host.attached]).to.have.members(['a', 'c']));
  },
  async presence(open) {
    const { tabs } = await open();
    const heard = [];
    tabs.panel('a').addEventListener('tab-hide', ({ type }) => heard.push(type));
    tabs.panel('b').addEventListener('tab-show', ({ type }) => heard.push(type));
    await tabs.click('b');
    expect(heard).to.eql(['tab-hide', 'tab-show']);
  },
  async print(open) {
    const { tabs, view } = await open('print="all"');
    view.dispatchEvent(new view.Event('beforeprint'));
    expect(tabs.showing).to.eql([...'abc']);
  },
  async reorder(open) {
    const { tabs } = await open('reorderable');
    await tabs.drag('a', 'c');
    expect(tabs.bar).to.eql([...'bca']);
  },
  async reveal(open) {
    const content = items('ab') + panels('ab', (value) => `<p id="in-${value}">Text</p>`);
    (await open('', content, { suffix: '#in-b' })).tabs.expectSelected('b');
  },
  async scroller(open) {
    const { tabs } = await open('scroller="panel" max-panels="1" style="height:300px"', TALL);
    tabs.scroller.scrollTop = 500;
    await tabs.click('b');
    await tabs.click('a');
    expect(tabs.scroller.scrollTop).to.equal(500);
  },
  async sticky(open) {
    const { tabs, view } = await open('sticky', TALL);
    view.scrollTo(0, 600);
    expect(rectOf((await tabs.settle()).part('bar')).top).to.equal(0);
  },
  async swipe(open) {
    await emulate.touch();
    const { tabs } = await open('swipe', items('ab') + panels('ab', () => block(200)));
    await finger.swipe(pointIn(tabs.panel('a'), 0.8), pointIn(tabs.panel('a'), 0.2));
    await eventually(() => tabs.expectSelected('b'));
  },
  async sync(open) {
    const { tabs, $ } = await open(
      'sync="k"',
      PLAIN + hostMarkup('slot="bar-end" sync="k"', items('ab')),
    );
    await tabs.click('b');
    expect($('tab-host tab-host').value).to.equal('b');
  },
  async transition(open) {
    const { tabs } = await open('transition="fade"');
    await tabs.visit('b');
    expect(tabs.scroller.getAnimations()).to.have.length(1);
  },
  async urlParam(open) {
    const { tabs, view } = await open('url-param="t"', PLAIN, { suffix: '?t=b' });
    tabs.expectSelected('b');
    await tabs.click('c');
    expect(view.location.search).to.equal('?t=c');
  },
  async waiting(open) {
    const { tabs, host } = await open();
    host.addEventListener('tab-select', (event) => event.waitUntil(new Promise(() => {})));
    await tabs.click('b');
    expect(tabs.item('b').ariaBusy).to.equal('true');
  },
  async wrappers(open) {
    const { tabs } = await open('', `${items('a')}<span>${items('b')}</span>${panels('ab')}`);
    await tabs.click('b');
    tabs.expectSelected('b');
  },
};

describe('a module that is the only one listed', () => {
  for (const [name, use] of Object.entries(USES)) {
    it(`works: ${name}`, () => use((...page) => openWith(name, ...page)));
  }

  it('is tried above, for every export', async () => {
    const { all, ...parts } = await import('../../dist/core-bundles/tab-host.parts.js');
    const exported = Object.keys(parts).filter((name) => all.includes(parts[name]));
    expect(Object.keys(USES)).to.have.members(exported);
    expect(all).to.have.length(exported.length);
  });
});
