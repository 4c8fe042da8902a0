import {
  expect,
  expectOneMessage,
  focused,
  hostMarkup,
  items,
  openPage,
  panels,
  press,
  takeMessages,
  templates,
  type,
} from '../browser/support/index.js';
import { openWith } from './support.js';

describe('the core with no module', () => {
  it('switches by pointer and by key, with roles, events and the indicator', async () => {
    const { tabs, view } = await openWith('none');
    await tabs.click('b');
    await press('ArrowRight');
    (await tabs.settle()).expectSelected('c');
    tabs.expectIndicatorOn('c');
    expect(focused(view.document)).to.equal(tabs.item('c'));
    expect([tabs.item('c').role, tabs.panel('c').role]).to.eql(['tab', 'tabpanel']);
    expect([...view.changes].map(({ source }) => source)).to.eql(['pointer', 'keyboard']);
  });

  it('scrolls a long bar to the selected tab', async () => {
    const { tabs } = await openWith('none', '', items(80));
    await tabs.set({ value: 't70' });
    tabs.expectInView('t70');
    tabs.expectIndicatorOn('t70');
  });

  it('keeps five template panels attached, and a draft beyond them', async () => {
    const content = items(7) + templates(7, () => '<input aria-label="Note">');
    const { tabs, host, $ } = await openWith('none', '', content);
    await tabs.click($('input'));
    await type('draft');
    await tabs.visit('t2', 't3', 't4', 't5', 't6', 't7');
    expect([...host.attached]).to.eql(['t3', 't4', 't5', 't6', 't7']);
    await tabs.visit('t1');
    expect(tabs.panel('t1').firstChild.value).to.equal('draft');
  });

  it('shows a badge, and asks to close', async () => {
    const { tabs } = await openWith('none', '', items('ab', { b: 'badge="120" closable' }));
    expect(tabs.itemPart('b', 'badge').textContent).to.equal('99+');
    await tabs.click(tabs.itemPart('b', 'close'));
    expect(tabs.take('close')).to.eql([{ value: 'b' }]);
  });

  const NEEDS = {
    'placement="start"': 'placement',
    'scroller="panel"': 'scroller',
    'transition="fade"': 'transition',
    'overflow="more"': 'more',
    'max-tabs="2"': 'more',
    'persist="page"': 'persist',
    'url-param="t"': 'urlParam',
    'sync="k"': 'sync',
    'print="all"': 'print',
    reorderable: 'reorder',
    customizable: 'edit',
    navigation: 'navigation',
    remember: 'navigation',
    sticky: 'sticky',
    minimize: 'minimize',
    swipe: 'swipe',
    haptics: 'haptics',
  };
  for (const [attribute, module] of Object.entries(NEEDS)) {
    it(`ignores ${attribute}, and names ${module} once`, async () => {
      const { tabs, view } = await openWith('none', attribute);
      await tabs.click('b');
      tabs.expectSelected('b');
      expect([tabs.bar, tabs.part('tablist').role]).to.eql([[...'abc'], 'tablist']);
      expect(tabs.item('a').offsetTop).to.equal(tabs.item('b').offsetTop);
      expect([localStorage.length, view.location.search]).to.eql([0, '']);
      expectOneMessage(attribute.split('=')[0], `Add ${module} from "tab-host/modules"`);
    });
  }

  const CHILDREN = {
    preload: items('z', { z: 'preload' }),
    action: '<button slot="bar-action">+</button>',
    accessory: '<p slot="bar-accessory">Now playing</p>',
    wrappers: `<span>${items('z')}</span>`,
  };
  for (const [module, child] of Object.entries(CHILDREN)) {
    it(`names ${module} for a child that needs it`, async () => {
      await openWith('none', '', items('ab') + child);
      expectOneMessage(`Add ${module} from "tab-host/modules"`);
    });
  }

  it("doesn't warn of an attribute that states its default", async () => {
    await openWith('none', 'placement="top" scroller="page" overflow="scroll" transition="none"');
    expect(takeMessages()).to.eql([]);
  });
});

describe('subclasses', () => {
  async function openWithSubclasses(body) {
    const page = await openPage(body, { head: '', settles: false });
    const parts = await page.view.eval(
      `import('${location.origin}/dist/core-bundles/tab-host.parts.js')`,
    );
    return { ...page, ...parts };
  }

  it('each have their own modules on one page, from the first update', async () => {
    const content = items('ab') + panels('ab', (value) => `<input id="${value}" required>`);
    const { $, view, define, TabHost, more, reveal } = await openWithSubclasses(
      hostMarkup('', items('ab')) +
        `<form><acme-tabs overflow="more" max-tabs="2">${content}${items('cd')}</acme-tabs></form>`,
    );
    define();
    view.customElements.define(
      'acme-tabs',
      class extends TabHost {
        static modules = [reveal, more];
      },
    );
    const host = $('acme-tabs');
    await host.updateComplete;
    expect(host.shadowRoot.querySelector('[part=more-button]')).to.exist;
    $('#b').reportValidity();
    await host.updateComplete;
    expect(host.value).to.equal('b');
  });

  it('are refused for an entry that is no module', async () => {
    const { view, TabHost, more } = await openWithSubclasses(hostMarkup('', ''));
    class AcmeTabs extends TabHost {
      static modules = [more, 'swipe'];
    }
    expect(() => view.customElements.define('acme-tabs', AcmeTabs)).to.throw(
      'modules[1] is not a module from "tab-host/modules"',
    );
  });
});
