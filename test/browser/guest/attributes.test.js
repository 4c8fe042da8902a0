import {
  eventually,
  expect,
  focused,
  hostMarkup,
  items,
  itWith,
  moduleScript,
  mount,
  mountMarkup,
  mouse,
  openPage,
  panels,
  press,
  rectOf,
  Tabs,
  templates,
} from '../support/index.js';
import { ACTION, ACTION_MENU, HTMX, TURBO } from './neighbours.js';

const attributesOf = (element) =>
  Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));

const tabPanels = ({ host }) =>
  [host, host.shadowRoot].flatMap((root) => [...root.querySelectorAll('[role=tabpanel]')]);

describe("the page's own attributes", () => {
  for (const [what, content] of Object.entries({ 'no panels': '', panels: panels('ab') })) {
    it(`keep aria-controls on tabs with ${what}`, async () => {
      const own = { a: 'aria-controls="one"', b: 'aria-controls="two"' };
      const tabs = await mount('', items('ab', own) + content);
      await tabs.click('b');
      await tabs.click('a');
      expect(tabs.items.map((item) => item.getAttribute('aria-controls'))).to.eql(['one', 'two']);
    });
  }

  it('keep aria-disabled, aria-description and aria-busy on a tab', async () => {
    const own = 'aria-disabled="true" aria-description="Mine" aria-busy="false" section="S"';
    const tabs = await mount('', items('ab', { b: own }));
    const item = tabs.item('b');
    const { promise, resolve } = Promise.withResolvers();
    tabs.host.addEventListener('tab-select', (event) => event.waitUntil(promise));
    await tabs.click('b');
    await eventually(() => expect(item.ariaBusy).to.equal('true'));
    resolve();
    await tabs.settle();
    await tabs.set({ hiddenTabs: ['b'] });
    expect([item.ariaDisabled, item.ariaDescription, item.ariaBusy]).to.eql([
      'true',
      'Mine',
      'false',
    ]);
  });

  it('keep an aria-label that changes or goes while there is a badge', async () => {
    const tabs = await mount('', items('a', { a: 'aria-label="Inbox" badge="3"' }));
    const item = tabs.item('a');
    for (const [label, spoken] of [
      ['Mail', 'Mail 3'],
      [null, null],
    ]) {
      item.ariaLabel = label;
      await tabs.settle();
      expect(item.ariaLabel).to.equal(spoken);
    }
  });

  it('are back on the action button and its entries once there is no menu', async () => {
    const tabs = await mount(
      '',
      `${items('a')}<button slot="bar-action" aria-haspopup="dialog">+</button><a slot="bar-menu" role="button" tabindex="0">Note</a>`,
    );
    const [, button, entry] = tabs.host.children;
    await eventually(() => expect([button.ariaHasPopup, entry.role]).to.eql(['menu', 'menuitem']));
    entry.slot = 'bar-end';
    await tabs.settle();
    expect([button, entry].map(attributesOf)).to.eql([
      { slot: 'bar-action', 'aria-haspopup': 'dialog' },
      { slot: 'bar-end', role: 'button', tabindex: '0' },
    ]);
  });

  it('keep what the page writes over ours on a link', async () => {
    const { tabs, $ } = await openPage(
      hostMarkup('navigation', '<tab-item value="a" badge="3"><a href="#/a">A</a></tab-item>'),
    );
    await eventually(() => expect($('a').ariaDescription).to.equal('3'));
    $('a').ariaDescription = 'Mine';
    tabs.item('a').badge = 0;
    await tabs.settle();
    expect($('a').ariaDescription).to.equal('Mine');
  });
});

describe('the marker of added attributes', () => {
  itWith('ARIA element references')("isn't written on a plain tab", async () => {
    const tabs = await mount();
    const written = new Set();
    const observer = new MutationObserver((records) => {
      for (const { attributeName } of records) written.add(attributeName);
    });
    for (const item of tabs.items) observer.observe(item, { attributes: true });
    await tabs.click('b');
    expect([...written]).to.have.members(['aria-selected', 'tabindex', 'aria-controls']);
    expect(tabs.item('c').getAttributeNames()).to.eql([
      'value',
      'role',
      'aria-selected',
      'tabindex',
    ]);
  });
});

const TURBO_HEAD = `${TURBO}<meta name="turbo-prefetch" content="false">`;

const encode = (html) => btoa(html).replaceAll('+', '-').replaceAll('/', '_');
const elsewhere = (head) =>
  `?now=${encode(`<!doctype html><html><head>${head}</head><body><h1>Elsewhere</h1></body></html>`)}`;

async function leaveAndReturn({ view, $ }) {
  await mouse.click($('#away'));
  await eventually(() => expect($('h1')).not.to.be.null);
  // Turbo shows a cached preview first, and is busy until the page itself has come.
  await eventually(() => expect($('html').ariaBusy).to.be.null);
  view.history.back();
  await eventually(() => expect($('tab-host')).not.to.be.null);
}

// WebKit mishandles Back in a new frame while the entries of a removed one lie ahead.
afterEach(() => history.pushState(null, ''));

/** Each brings the page's host back as a copy. */
const COPIES = {
  outerHTML: {
    head: '',
    link: '',
    copy: ({ $ }) => ($('tab-host').outerHTML += ''),
  },
  "Turbo's Back": {
    head: TURBO_HEAD,
    link: `href="${elsewhere(TURBO_HEAD)}"`,
    copy: leaveAndReturn,
  },
  "htmx's Back": {
    head: HTMX,
    link: `hx-get="${elsewhere('')}" hx-target="body" hx-push-url="true"`,
    copy: leaveAndReturn,
  },
};

for (const [name, { head, link, copy }] of Object.entries(COPIES)) {
  describe(`a host restored by ${name}`, () => {
    async function open(attributes, children) {
      const page = await openPage(
        `<a id="away" ${link}>Away</a>${hostMarkup(attributes, children)}`,
        {
          head: head + moduleScript(),
        },
      );
      async function restore() {
        const before = page.$('tab-host');
        before.querySelector('tab-item').dataset.original = '';
        await copy(page);
        const host = page.$('tab-host');
        expect(host === before, 'it is the same host').to.be.false;
        expect(host.querySelector('[data-original]'), 'it came from a copy').not.to.be.null;
        return new Tabs(host).settle();
      }
      return { ...page, restore };
    }

    it('says a badge and a description once, and only while they hold', async () => {
      const { restore } = await open(
        '',
        items('ab', { a: 'aria-label="Inbox" badge="3"', b: 'section="Mail" disabled' }) +
          panels('ab'),
      );
      await restore();
      const tabs = await restore();
      const [a, b] = tabs.items;
      expect([a.ariaLabel, tabs.panel('a').ariaLabel]).to.eql(['Inbox 3', 'Inbox']);
      a.badge = 0;
      Object.assign(b, { section: '', disabled: false });
      await tabs.settle();
      expect([a.ariaLabel, b.ariaDescription, b.ariaDisabled]).to.eql(['Inbox', null, null]);
    });

    it('has one tabpanel, whichever tab was selected in the original', async () => {
      const page = await open('', items('abc') + panels('ab') + templates('c'));
      await page.tabs.click('b');
      const tabs = await page.restore();
      for (const value of 'acba') {
        await tabs.click(value);
        expect(tabPanels(tabs).map((panel) => panel.slot)).to.eql([value]);
        const controlling = tabs.items.filter((item) => item.hasAttribute('aria-controls'));
        expect(controlling.filter((item) => !item.selected)).to.eql([]);
      }
      expect(attributesOf(tabs.panel('b'))).to.eql({ slot: 'b' });
    });

    it("isn't left busy by a switch that the original was holding", async () => {
      const page = await open('', items('ab'));
      page.host.addEventListener('tab-select', (event) => event.waitUntil(new Promise(() => {})));
      await page.tabs.click('b');
      await eventually(() => expect(page.tabs.item('b').ariaBusy).to.equal('true'));
      expect((await page.restore()).item('b').ariaBusy).to.be.null;
    });

    it("takes a badge off a link's description", async () => {
      const page = await open(
        'navigation',
        '<tab-item value="a" badge="3"><a href="/a">A</a></tab-item>',
      );
      await eventually(() => expect(page.$('tab-item a').ariaDescription).to.equal('3'));
      const tabs = await page.restore();
      tabs.item('a').badge = 0;
      await eventually(() => expect(page.$('tab-item a').ariaDescription).to.be.null);
    });

    it('makes the action a plain button again when its menu goes', async () => {
      const page = await open('', items('a') + ACTION_MENU);
      await eventually(() => expect(page.$('button').ariaHasPopup).to.equal('menu'));
      await page.restore();
      page.$('[slot=bar-menu]').remove();
      await eventually(() => expect(page.$('button').ariaHasPopup).to.be.null);
    });
  });
}

describe('a copy of a bar with a raised action', () => {
  it('leaves one gap for the button when it has more tabs than the original', async () => {
    const bar = 'placement="bottom" style="width:390px;height:300px"';
    const { host } = await mount(bar, items('ab') + ACTION);
    const markup = host.outerHTML.replace('</tab-host>', `${items('cd')}</tab-host>`);
    host.remove();
    const [copy, fresh] = [await mountMarkup(markup), await mount(bar, items('abcd') + ACTION)];
    const edges = (tabs) => tabs.items.map((item) => Math.round(rectOf(item).left));
    expect(edges(copy)).to.eql(edges(fresh));
  });
});

describe('a panel that is a custom element', () => {
  class WithInternals extends HTMLElement {
    internals = Object.assign(this.attachInternals(), { role: 'list' });
  }
  customElements.define('own-role', WithInternals);
  customElements.define('inherited-role', class extends WithInternals {});
  customElements.define('no-role', class extends HTMLElement {});

  for (const tag of ['own-role', 'inherited-role']) {
    it(`keeps the role that <${tag}> has from its internals, inside a tabpanel`, async () => {
      const tabs = await mount('', `${items('a')}<${tag} slot="a">Text</${tag}>`);
      expect(attributesOf(tabs.panel('a'))).to.eql({ slot: 'a' });
      expect(tabPanels(tabs).map((panel) => panel === tabs.part('panel'))).to.eql([true]);
    });
  }

  it('is the tabpanel if it has no internals', async () => {
    const tabs = await mount('', `${items('a')}<no-role slot="a">Text</no-role>`);
    expect(tabs.panel('a').role).to.equal('tabpanel');
  });
});

describe('a panel that is forwarded through a slot', () => {
  async function mountForwarded() {
    const outer = (await mountMarkup(`${hostMarkup('', '')}<div>${panels('ab')}</div>`)).host
      .nextSibling;
    outer.attachShadow({ mode: 'open' }).innerHTML = hostMarkup(
      '',
      `${items('ab')}<slot name="a" slot="a"></slot><slot name="b" slot="b"></slot>`,
    );
    return { outer, tabs: await new Tabs(outer.shadowRoot.firstChild).settle() };
  }

  it('is the tabpanel that its tab controls', async () => {
    const { outer, tabs } = await mountForwarded();
    await tabs.click('b');
    expect([...outer.children].map((panel) => panel.role)).to.eql([null, 'tabpanel']);
    expect(tabPanels(tabs)).to.eql([]);
    expect(tabs.item('b').ariaControlsElements.map((each) => each === outer.lastChild)).to.eql([
      true,
    ]);
    await press('Tab');
    expect(focused() === outer.lastChild).to.be.true;
  });

  it('hands the role to the element that replaces it', async () => {
    const { outer, tabs } = await mountForwarded();
    const former = outer.firstChild;
    former.outerHTML = '<div slot="a">New</div>';
    await tabs.settle();
    expect([former.role, outer.firstChild.role]).to.eql([null, 'tabpanel']);
  });
});
