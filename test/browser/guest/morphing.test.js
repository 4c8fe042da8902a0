import {
  eventually,
  expect,
  focused,
  hostMarkup,
  items,
  mount,
  openPage,
  panels,
  press,
  templates,
  type,
} from '../support/index.js';
import { HTMX, IDIOMORPH, MORPHDOM, openWith, tabStops, textNodesIn, TURBO } from './neighbours.js';

const app = (host) => `<main id="app">${host}</main>`;
const now = (html) => `?now=${btoa(html).replaceAll('+', '-').replaceAll('/', '_')}`;

const LIBRARIES = {
  Turbo: [
    TURBO,
    (view, html) =>
      new Promise((resolve) => {
        view.addEventListener('turbo:morph', resolve, { once: true });
        view.Turbo.visit(
          now(`<!doctype html><html><head>${TURBO}</head><body>${html}</body></html>`),
          { action: 'replace' },
        );
      }),
  ],
  Idiomorph: [IDIOMORPH, (view, html) => view.Idiomorph.morph(view.app, html)],
  morphdom: [MORPHDOM, (view, html) => view.morphdom(view.app, html)],
  htmx: [
    HTMX,
    (view, html) => {
      view.document.body.setAttribute('hx-ext', 'morph');
      return view.htmx.ajax('GET', now(html), { source: '#app', target: '#app', swap: 'morph' });
    },
  ],
};

for (const [name, [head, morph]] of Object.entries(LIBRARIES)) {
  describe(`a morph by ${name}`, () => {
    async function open(children, attributes = '') {
      const page = await openWith(head, app(hostMarkup(attributes, children)));
      async function refresh(next = children) {
        await morph(page.view, app(hostMarkup(attributes, next)));
        await page.tabs.settle();
        expect(page.host.isConnected, 'the host was morphed, not replaced').to.be.true;
      }
      return { ...page, refresh };
    }
    const attributesOf = ({ host }) =>
      [host, ...host.children].map((each) =>
        ['role', 'tabindex', 'aria-selected', 'aria-disabled', 'aria-label'].map((attribute) =>
          each.getAttribute(attribute),
        ),
      );

    it('keeps the roles, the selection and the keys', async () => {
      const { view, tabs, refresh } = await open(
        items('abcd', { d: 'disabled', c: 'aria-label="Cart" badge="2"' }) + panels('abc'),
      );
      await tabs.click('b');
      const before = attributesOf(tabs);
      await refresh();
      expect(attributesOf(tabs)).to.eql(before);
      tabs.expectSelected('b');
      tabs.expectIndicatorOn('b');
      expect([tabStops(tabs), focused(view.document).value]).to.eql([['b'], 'b']);
      await press('ArrowRight');
      expect(tabs.host.value).to.equal('c');
    });

    it('keeps More and the order that the user chose', async () => {
      const { tabs, refresh } = await open(items('abcde'), 'overflow="more" max-tabs="3"');
      await tabs.set({ order: [...'bacde'] });
      await refresh();
      expect(tabs.bar).to.eql([...'ba']);
      await tabs.openMore();
      await tabs.click('e');
      tabs.expectSelected('e');
    });

    it('keeps showing a template panel, once', async () => {
      const { tabs, refresh } = await open(items('ab') + templates('ab'));
      for (let round = 0; round < 2; round++) {
        await refresh();
        tabs.expectSelected('a');
        expect(tabs.panel('a').textContent).to.equal('Panel a');
      }
    });

    it('keeps a template panel apart from a <div> panel after it', async () => {
      const { tabs, refresh } = await open(
        `${items('ab')}${templates('a')}<div slot="b">Panel b</div>`,
      );
      await refresh();
      for (const value of 'aba') {
        await tabs.click(value);
        tabs.expectSelected(value);
        expect(tabs.panel(value).textContent).to.equal(`Panel ${value}`);
      }
    });

    // morphdom doesn't look inside templates.
    if (name !== 'morphdom') {
      it('shows templates as they now are', async () => {
        const { tabs, refresh } = await open(items('ab') + templates('ab'));
        await tabs.set({ value: 'b' });
        await refresh(items('ab') + templates('ab', (value) => `New ${value}`));
        expect(tabs.panel('b')?.textContent).to.equal('New b');
        await tabs.click('a');
        expect(tabs.panel('a')?.textContent).to.equal('New a');
      });
    }

    it('keeps a draft in a template that has changed', async () => {
      const form = (text) => items('ab') + templates('a', () => `${text}<input>`);
      const { tabs, refresh, $ } = await open(form('Old'));
      await tabs.click($('input'));
      await type('draft');
      await refresh(form('New'));
      tabs.expectSelected('a');
      expect($('input')?.value).to.equal('draft');
    });

    it('follows tabs that come and go', async () => {
      const { tabs, refresh } = await open(items('ab') + templates('ab'));
      await refresh(items('ac') + templates('ac'));
      expect(tabs.bar).to.eql([...'ac']);
      await tabs.click('c');
      tabs.expectSelected('c');
      expect(tabs.items.map((item) => item.role)).to.eql(['tab', 'tab']);
    });
  });
}

describe('a template that is filled after it was stamped', () => {
  const WAYS = {
    'by innerHTML': (template) => (template.innerHTML = '<p>Late</p>'),
    'through its content': (template) => template.content.append('Late'),
    'with children of its own, as React does': (template) => template.append('Late'),
  };
  for (const [way, fill] of Object.entries(WAYS)) {
    it(`shows what was put in ${way}`, async () => {
      const tabs = await mount('', items('ab') + templates('a', () => ''));
      fill(tabs.host.querySelector('template'));
      await eventually(() => expect(tabs.panel('a').textContent).to.equal('Late'));
      tabs.expectSelected('a');
    });
  }
});

describe("the browser's translation", () => {
  const GERMAN = { Home: 'Startseite', News: 'Nachrichten', Help: 'Hilfe' };
  const TRANSLATORS = {
    Chrome(page) {
      page.documentElement.classList.add('translated-ltr');
      for (const node of textNodesIn(page.body)) {
        const [outer, inner] = [0, 1].map(() => page.createElement('font'));
        outer.appendChild(inner).append(GERMAN[node.data] ?? node.data);
        node.replaceWith(outer);
      }
    },
    Firefox(page) {
      page.documentElement.lang = 'de';
      for (const node of textNodesIn(page.body)) node.data = GERMAN[node.data] ?? node.data;
    },
  };
  const children = Object.keys(GERMAN)
    .map((label) => `<tab-item>${label}</tab-item><p slot="${label}">Text</p>`)
    .join('');

  for (const [browser, translate] of Object.entries(TRANSLATORS)) {
    it(`keeps each tab's panel, link and saved place, in ${browser}'s way`, async () => {
      const { view, tabs } = await openPage(hostMarkup('persist="k" url-param="t"', children));
      await tabs.set({ order: ['Help', 'Home', 'News'] });
      translate(view.document);
      await tabs.settle();
      expect(tabs.showing).to.eql(['Home']);
      await tabs.click(tabs.items[1]);
      expect([tabs.items[1].textContent, tabs.showing, view.location.search]).to.eql([
        'Nachrichten',
        ['News'],
        '?t=News',
      ]);
      expect(JSON.parse(localStorage.getItem('tab-host:k'))).to.deep.include({
        value: 'News',
        order: ['Help', 'Home', 'News'],
      });
    });
  }
});
