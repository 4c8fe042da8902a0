import { fixtureSync } from '@open-wc/testing';
import {
  element,
  eventually,
  expect,
  focused,
  hostMarkup,
  items,
  itWith,
  mount,
  mountMarkup,
  openPage,
  panels,
  press,
  rectOf,
  Tabs,
  templates,
  type,
} from '../support/index.js';

describe('a host in another document', () => {
  const looksOf = (tabs) =>
    [tabs.part('bar'), tabs.part('indicator'), ...tabs.items].map((each) => {
      const { display, color, paddingLeft } = getComputedStyle(each);
      return [display, color, paddingLeft, Math.round(rectOf(each).height)];
    });
  const WINDOWS = {
    // A picture-in-picture window is such a document too.
    'without the elements': async () =>
      fixtureSync('<iframe width="600" height="350" style="border:0"></iframe>').contentWindow,
    'with the elements': async () => (await openPage(hostMarkup('hidden', ''))).view,
  };

  for (const [name, openWindow] of Object.entries(WINDOWS)) {
    itWith('custom elements that keep their class in another document')(
      `looks and works the same in one ${name}, and back home`,
      async () => {
        const view = await openWindow();
        const tabs = await mount(
          'style="width:400px"',
          items('abc', { b: 'badge="2"' }) + panels('ab') + templates('c'),
        );
        const before = looksOf(tabs);
        for (const parent of [view.document.body, tabs.host.parentNode]) {
          parent.append(tabs.host);
          await tabs.settle();
          expect(looksOf(tabs)).to.eql(before);
          await tabs.click('b');
          await press('ArrowRight');
          await tabs.settle();
          tabs.expectSelected('c');
          tabs.expectIndicatorOn('c');
          expect(focused(parent.ownerDocument).value).to.equal('c');
          await tabs.set({ value: 'a' });
        }
      },
    );
  }

  itWith('custom elements that keep their class in another document')(
    'styles features and tabs that arrive there, and follows its width',
    async () => {
      const view = await WINDOWS['without the elements']();
      const tabs = await mount('', items(5));
      view.document.body.append(tabs.host);
      tabs.host.append(element(items('z')));
      await tabs.set({ overflow: 'more', reorderable: true });
      expect(rectOf(tabs.item('z')).height).to.equal(rectOf(tabs.item('t1')).height);
      await tabs.drag('t1', 't2');
      expect(tabs.bar.slice(0, 2)).to.eql(['t2', 't1']);
      view.frameElement.width = 300;
      await eventually(() => expect(tabs.bar.length).to.be.within(1, 3));
      await tabs.openMore();
      await tabs.click('z');
      tabs.expectSelected('z');
    },
  );
});

describe("a panel's scroll position", () => {
  const TALL = () => '<div style="height:2000px">Text</div>';
  const MOVES = {
    'to another parent': ({ host }) =>
      host.parentNode.appendChild(document.createElement('div')).append(host),
    'with its parent': ({ host }) => host.parentNode.parentNode.append(host.parentNode),
    async 'out of the page for a while'(tabs) {
      const { parentNode } = tabs.host;
      tabs.host.remove();
      await tabs.settle();
      parentNode.append(tabs.host);
    },
  };

  for (const [name, kind] of Object.entries({ plain: panels, template: templates })) {
    async function mountScrolled(attributes = '') {
      const tabs = await mount(
        `scroller="panel" style="height:300px" ${attributes}`,
        items('abc') + kind('abc', TALL),
      );
      for (const [value, top] of [
        ['a', 400],
        ['b', 700],
      ]) {
        await tabs.set({ value });
        tabs.scroller.scrollTop = top;
        await tabs.settle();
      }
      return tabs;
    }

    for (const [way, move] of Object.entries(MOVES)) {
      it(`is kept when the host moves ${way}, ${name}`, async () => {
        const tabs = await mountScrolled();
        await move(tabs);
        await tabs.settle();
        expect(tabs.scroller.scrollTop).to.equal(700);
        await tabs.click('a');
        expect(tabs.scroller.scrollTop).to.equal(400);
      });
    }

    for (const [way, evict] of Object.entries({
      'a switch': (tabs) => tabs.set({ value: 'c' }),
      'a lower max-panels': (tabs) => tabs.set({ maxPanels: 1 }),
    })) {
      for (const display of ['', 'none']) {
        it(`is kept when ${way} evicts it, ${name}, host ${display ? 'hidden' : 'showing'}`, async () => {
          const tabs = await mountScrolled('max-panels="2"');
          tabs.host.style.display = display;
          await evict(tabs);
          expect(tabs.host.attached).not.to.include('a');
          tabs.host.style.display = '';
          await tabs.set({ value: 'a' });
          expect(tabs.scroller.scrollTop).to.equal(400);
        });
      }
    }
  }

  it('is kept in a nested host whose outer panel is evicted', async () => {
    const nested = hostMarkup(
      'scroller="panel" style="height:300px"',
      items('x') + panels('x', TALL),
    );
    const outer = await mount('max-panels="1"', items('ab') + panels('a', () => nested));
    const inner = await new Tabs(outer.host.querySelector('tab-host')).settle();
    inner.scroller.scrollTop = 400;
    await inner.settle();
    await outer.click('b');
    await outer.click('a');
    expect(inner.scroller.scrollTop).to.equal(400);
  });
});

describe('two hosts with one persist key', () => {
  it('agree on order and hidden tabs, and each keeps its selection', async () => {
    const first = await mountMarkup(hostMarkup('persist="k" reorderable', items('abcd')).repeat(2));
    const second = await new Tabs(first.host.nextElementSibling).settle();
    await first.drag('a', 'c');
    await eventually(() => expect(second.bar).to.eql([...'bcad']));
    await second.click('c');
    await second.set({ hiddenTabs: ['d'] });
    await eventually(() => expect(first.bar).to.eql([...'bca']));
    expect([first.host.value, second.host.value]).to.eql(['a', 'c']);
    expect(JSON.parse(localStorage.getItem('tab-host:k'))).to.deep.include({
      order: [...'bcad'],
      hidden: ['d'],
    });
    first.host.reset();
    await eventually(() => expect(second.bar).to.eql([...'abcd']));
  });
});

describe("a draft in a component's iframe", () => {
  for (const modes of [['open'], ['open', 'open'], ['closed']]) {
    it(`survives eviction, inside shadow roots that are ${modes.join(' and ')}`, async () => {
      const tabs = await mount(
        'max-panels="1"',
        items('ab') + templates('ab', () => '<div></div>'),
      );
      let parent = tabs.panel('a');
      for (const mode of modes)
        parent = parent.appendChild(document.createElement('div')).attachShadow({ mode });
      const frame = parent.appendChild(
        element('<iframe style="border:0" srcdoc="<input>"></iframe>'),
      );
      const field = () => frame.contentDocument?.querySelector('input');
      await eventually(() => expect(field()).to.exist);
      await tabs.click(field());
      await type('draft');
      await tabs.click('b');
      await tabs.click('a');
      expect(field()?.value).to.equal('draft');
    });
  }
});

describe('a wanted tab that arrives late', () => {
  const body = (attributes) => hostMarkup(attributes, items('ab') + panels('a', () => '<input>'));
  const SOURCES = {
    saved() {
      localStorage.setItem('tab-host:k', '{"version":1,"value":"z","order":[],"hidden":[]}');
      return openPage(body('persist="k"'));
    },
    linked: () => openPage(body('url-param="t"'), { suffix: '?t=z' }),
  };
  for (const [name, open] of Object.entries(SOURCES)) {
    it(`leaves the user typing, when it was ${name}`, async () => {
      const { tabs, $ } = await open();
      await tabs.click($('input'));
      await type('dra');
      tabs.host.insertAdjacentHTML('beforeend', items('z') + panels('z'));
      await tabs.settle();
      await type('ft');
      tabs.expectSelected('a');
      expect($('input').value).to.equal('draft');
    });
  }
});
