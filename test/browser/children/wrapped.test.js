import { fixture } from '@open-wc/testing';
import {
  element,
  eventually,
  expect,
  expectAccessible,
  expectOneMessage,
  focused,
  hasMessages,
  hostMarkup,
  ICON,
  items,
  mount,
  mountMarkup,
  mouse,
  panels,
  pointIn,
  press,
  rectOf,
  Tabs,
  takeMessages,
} from '../support/index.js';
import { block, wheel } from '../support/bars.js';
import { FolderTab, wrapped } from './wrappers.js';

async function mountForwarded(children) {
  const outer = await fixture(`<forwarding-tabs>${children}</forwarding-tabs>`);
  return { outer, tabs: await new Tabs(outer.shadowRoot.querySelector('tab-host')).settle() };
}

const boxes = (tabs) =>
  tabs.items.map((item) =>
    [rectOf(item).left - rectOf(tabs.host).left, rectOf(item).width, rectOf(item).height].map(
      Math.round,
    ),
  );

const KINDS = {
  'components with a shadow root': () => mount('', wrapped('abc') + panels('abc')),
  'a paragraph': () => mount('', `<p>${items('abc')}</p>${panels('abc')}`),
  'boxes within boxes': () =>
    mount(
      '',
      `<style>.box { display: block; padding: 9px }</style>
      <div class="box"><div class="box">${wrapped('ab')}</div></div>${items('c')}${panels('abc')}`,
    ),
  'a forwarding slot': async () => (await mountForwarded(items('a') + wrapped('bc'))).tabs,
};

for (const [kind, open] of Object.entries(KINDS)) {
  describe(`tabs in ${kind}`, () => {
    it('are drawn as direct ones are', async () => {
      const [tabs, direct] = [await open(), await mount()];
      for (const justify of ['start', 'stretch']) {
        for (const each of [tabs, direct]) await each.set({ justify });
        expect(boxes(tabs)).to.eql(boxes(direct));
      }
    });

    it('answer to clicks and keys', async () => {
      const tabs = await open();
      await tabs.click('b');
      tabs.expectIndicatorOn('b');
      await press('ArrowRight');
      await tabs.settle();
      tabs.expectIndicatorOn('c');
      expect([tabs.host.value, focused().value]).to.eql(['c', 'c']);
      expect(tabs.items.map((item) => item.tabIndex)).to.eql([-1, -1, 0]);
      await expectAccessible(tabs.host);
    });
  });
}

describe('a wrapper for each tab', () => {
  it('comes, goes and hides', async () => {
    const tabs = await mount('', wrapped('ab') + panels('abc'));
    const [a, b] = tabs.host.children;
    a.before(element(wrapped('c')));
    await tabs.settle();
    expect(tabs.bar).to.eql([...'cab']);
    a.remove();
    tabs.panel('a').remove();
    await tabs.settle();
    tabs.expectSelected('b');
    b.hidden = true;
    await tabs.settle();
    tabs.expectSelected('c');
    expect(tabs.bar).to.eql(['c']);
  });

  it("is made anew without losing the user's arrangement", async () => {
    const tabs = await mount('', wrapped('abc'));
    await tabs.set({ order: [...'cba'], hiddenTabs: ['b'] });
    tabs.host.innerHTML = wrapped('abc');
    expect(tabs.host.order).to.eql([]);
    await tabs.settle();
    expect([tabs.bar, tabs.host.hiddenTabs, tabs.host.value]).to.eql([[...'ca'], ['b'], 'a']);
    tabs.host.children[1].replaceWith(element(wrapped('b', '', 'deep-tab')));
    await tabs.settle();
    expect([tabs.host.order, tabs.host.hiddenTabs]).to.eql([[...'cba'], ['b']]);
  });

  it('is the default when it is first, however deep its item', async () => {
    const tabs = await mount('', wrapped('a', '', 'deep-tab') + items('b') + panels('ab'));
    tabs.expectSelected('a');
  });

  it('hides from inside another', async () => {
    const tabs = await mount('', wrapped('ab', '', 'deep-tab'));
    tabs.host.firstChild.shadowRoot.querySelector('folder-tab').hidden = true;
    await tabs.settle();
    expect([tabs.bar, tabs.host.value]).to.eql([['b'], 'b']);
  });

  it('has no box again after an inline style has hidden it', async () => {
    const boxed = wrapped('ab', 'class="box"');
    const tabs = await mount('', `<style>.box { display: block }</style>${boxed}`);
    const before = boxes(tabs);
    for (const display of ['none', '']) {
      tabs.host.lastChild.style.display = display;
      await tabs.settle();
    }
    await eventually(() => expect(boxes(tabs)).to.eql(before));
  });

  it('may be defined late', async () => {
    const tabs = await mount('value="b"', wrapped('ab', '', 'late-tab') + panels('ab'));
    customElements.define('late-tab', class extends FolderTab {});
    await tabs.settle();
    tabs.expectSelected('b');
    tabs.expectIndicatorOn('b');
  });

  it("passes on its user's label and icon, as they change", async () => {
    const tabs = await mount('', wrapped('a') + panels('a'));
    const wrapper = tabs.host.firstChild;
    expect([tabs.panel('a').ariaLabel, tabs.itemPart('a', 'icon')]).to.eql(['Tab a', null]);
    wrapper.firstChild.data = 'Post';
    await tabs.settle();
    expect(tabs.panel('a').ariaLabel).to.equal('Post');
    wrapper.append(element(ICON));
    await tabs.settle();
    expect(rectOf(wrapper.lastChild).width).to.equal(20);
  });

  it('closes, and hands the focus on', async () => {
    const tabs = await mount('', wrapped('abc', 'closable'));
    const wrapperOf = (value) => tabs.host.querySelector(`[name=${value}]`);
    tabs.host.addEventListener('tab-close', ({ detail }) => wrapperOf(detail.value).remove());
    await tabs.click(tabs.itemPart('c', 'close'));
    await tabs.click(tabs.itemPart('a', 'label'));
    await press('Delete');
    await tabs.settle();
    expect([tabs.bar, focused().value]).to.eql([['b'], 'b']);
  });

  it('is dragged, with the look of a lifted tab', async () => {
    const tabs = await mount('reorderable', wrapped('abc'));
    await mouse.down(tabs.item('a'));
    await mouse.glide(pointIn(tabs.item('c'), 0.7));
    const { boxShadow } = getComputedStyle(tabs.item('a'));
    await mouse.up();
    await tabs.settle();
    expect(tabs.bar).to.eql([...'bca']);
    expect(boxShadow).not.to.equal('none');
  });

  it('goes to More and comes back', async () => {
    const tabs = await mount('overflow="more" max-tabs="3"', wrapped('abcd') + panels('abcd'));
    await tabs.openMore();
    expect(tabs.menu).to.eql(['c', 'd']);
    await tabs.click('d');
    tabs.expectSelected('d');
    expect(tabs.bar).to.eql(['a', 'd']);
  });

  it('is drawn as a direct tab around a raised button', async () => {
    const open = (markup) =>
      mount('placement="bottom"', `${markup}<button slot="bar-action">+</button>`);
    expect(boxes(await open(wrapped('abc')))).to.eql(boxes(await open(items('abc'))));
  });

  it('fades, unless it is selected, as the bar shrinks', async () => {
    const tabs = await mount(
      'placement="bottom" minimize style="height:300px"',
      wrapped('ab') + panels('a', () => block(2000)),
    );
    await wheel(tabs.scroller, 200);
    await eventually(() =>
      expect(tabs.items.map((item) => getComputedStyle(item).opacity)).to.eql(['1', '0']),
    );
  });

  it('shows that it is waiting', async () => {
    const tabs = await mount('', wrapped('ab'));
    tabs.host.addEventListener('tab-select', (event) => event.waitUntil(new Promise(() => {})));
    await tabs.click('b');
    expect(getComputedStyle(tabs.item('b')).cursor).to.equal('progress');
  });

  it('is no outlet, and passes on its link', async () => {
    const link = (value) =>
      `<folder-tab name="${value}"><a href="#${value}">${value}</a></folder-tab>`;
    const tabs = await mount('navigation', `${link('a')}${link('b')}<main>Page</main>`);
    await tabs.click('b');
    expect([tabs.bar, tabs.host.value, location.hash]).to.eql([['a', 'b'], 'b', '#b']);
    expect(tabs.part('panel').assignedElements()).to.eql([tabs.host.lastChild]);
    history.replaceState(null, '', location.pathname + location.search);
  });
});

describe('one wrapper for several tabs', () => {
  it("follows the page's children, in their order", async () => {
    const { outer, tabs } = await mountForwarded(items('ab') + panels('abc'));
    outer.prepend(element(wrapped('c')), outer.children[1]);
    await tabs.settle();
    expect(tabs.bar).to.eql([...'cba']);
    tabs.item('a').remove();
    await tabs.settle();
    expect([tabs.bar, tabs.host.value]).to.eql([[...'cb'], 'b']);
    expect(outer.querySelector('[slot=b]').checkVisibility()).to.be.true;
  });

  it('scrolls', async () => {
    const tabs = await mount('style="width:300px" value="t70"', `<p>${items(80)}</p>`);
    tabs.expectInView('t70');
    tabs.expectIndicatorOn('t70');
  });

  for (const feature of ['reorderable', 'customizable', 'overflow="more"']) {
    it(`says once why ${feature} can't work`, async () => {
      const tabs = await mount(`${feature} max-tabs="2"`, `<p>${items('abc')}</p>`);
      await tabs.click('c');
      await press('Shift+ArrowLeft');
      expectOneMessage(feature, 'one <p> holds several tabs');
      expect([tabs.bar, tabs.host.order, tabs.part('edit-button')]).to.eql([
        [...'abc'],
        [...'abc'],
        null,
      ]);
    });
  }

  it("keeps a saved order that it can't draw", async () => {
    const record = { version: 1, value: 'a', order: [...'cba'], hidden: ['c'] };
    localStorage.setItem('tab-host:k', JSON.stringify(record));
    const tabs = await mount('persist="k"', `<p>${items('abc')}</p>`);
    await tabs.click('b');
    expect([tabs.bar, takeMessages().length]).to.eql([[...'abc'], 2]);
    expect(JSON.parse(localStorage.getItem('tab-host:k'))).to.eql({ ...record, value: 'b' });
  });
});

describe('a tab that is not for this host', () => {
  it("stays a nested host's, even in the outlet", async () => {
    const inner = `<main><forwarding-tabs>${items('xy')}</forwarding-tabs>${hostMarkup('', items('z'))}</main>`;
    const tabs = await mount('navigation', items('a') + inner);
    expect(tabs.host.order).to.eql(['a']);
  });

  it('gets a warning that names the closed shadow root which hides it', async () => {
    const tabs = await mount('', `${items('a')}<div hidden></div>`);
    tabs.host.lastChild.attachShadow({ mode: 'closed' }).innerHTML = items('b');
    await eventually(() => expect(hasMessages()).to.be.true);
    expectOneMessage('"b"', 'closed shadow root');
  });

  it('gets a warning in a panel, even inside a component', async () => {
    const tabs = await mountMarkup(
      hostMarkup('', `${items('a')}<div slot="a">${wrapped('b')}</div>`),
    );
    await eventually(() => expect(hasMessages()).to.be.true);
    expectOneMessage('"b"', 'no slot');
    expect(tabs.host.order).to.eql(['a']);
  });
});
