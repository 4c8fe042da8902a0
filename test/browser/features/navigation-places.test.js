import {
  eventually,
  expect,
  hostMarkup,
  openPage,
  openPageWithHeldChunks,
  panels,
  press,
} from '../support/index.js';
import { addressOf, addRouter, linkTab, linkTabs, openApp, OUTLET, startAt } from './routed.js';

const HOME_AND_INBOX = linkTab('home', '/') + linkTab('inbox', '/inbox');

describe('remember with a hash router', () => {
  const links = linkTab('home', '#/') + linkTab('inbox', '#/inbox');

  /** No script takes the clicks, so a URL that differs before its hash would load a page. */
  async function open(suffix) {
    const outlet = '<main style="height:3000px"></main>';
    const host = hostMarkup(
      'navigation remember placement="bottom" scroller="page"',
      links + outlet,
    );
    const page = await openPage(host, { suffix });
    async function choose(value, hash) {
      await page.tabs.click(value);
      await eventually(() =>
        expect([page.view.location.hash, page.host.value]).to.eql([hash, value]),
      );
      expect(page.host.ownerDocument).to.equal(page.view.document);
    }
    return { ...page, choose };
  }

  it('returns to the start of an app that was opened with no hash, without a reload', async () => {
    const { choose, view } = await open('');
    view.scrollTo(0, 700);
    await choose('inbox', '#/inbox');
    view.scrollTo(0, 0);
    await choose('home', '#/');
    await eventually(() => expect(view.scrollY).to.equal(700));
  });

  it('returns to a route without the query that the page has dropped since', async () => {
    const { choose, view } = await open('?code=abc#/inbox/42');
    await choose('home', '#/');
    view.history.replaceState(null, '', `${view.location.pathname}#/`);
    await choose('inbox', '#/inbox/42');
    expect(view.location.search).to.equal('');
  });
});

for (const [name, before] of [
  ['as the browser is', ''],
  ['without the Navigation API', '<script>window.navigation = undefined</script>'],
]) {
  describe(`remember and a replaced entry, ${name}`, () => {
    async function open(address) {
      const host = hostMarkup('navigation remember', `${HOME_AND_INBOX}<main><input></main>`);
      return addRouter(await openPage(startAt(address) + before + host));
    }

    async function expectReturn({ tabs, view }, value, address) {
      await tabs.click(value);
      expect(addressOf(view)).to.equal(address);
    }

    it("doesn't return to a used sign-in code", async () => {
      const app = await open('/?code=abc');
      await app.go('/inbox', 'replaceState');
      await expectReturn(app, 'home', '/');
    });

    it("doesn't either if an update sees the new URL first", async () => {
      const app = await open('/?code=abc');
      app.host.requestUpdate();
      await app.go('/inbox', 'replaceState');
      await expectReturn(app, 'home', '/');
    });

    it('returns to the route before the ones that redirected', async () => {
      const app = await open('/inbox/42');
      await app.go('/inbox/old');
      await app.go('/inbox/older', 'replaceState');
      await app.go('/', 'replaceState');
      await expectReturn(app, 'inbox', '/inbox/42');
    });

    it('keeps a route whose entry the router saves its state in as it leaves', async () => {
      const app = await open('/inbox/42');
      app.view.history.replaceState({ scroll: 0 }, '');
      await app.go('/');
      await expectReturn(app, 'inbox', '/inbox/42');
    });

    it("keeps a route that a tab's own link replaces", async () => {
      const app = await open('/inbox/42');
      app.link('home').addEventListener('click', (event) => {
        event.preventDefault();
        app.view.history.replaceState(null, '', '/');
      });
      await app.tabs.click('home');
      await expectReturn(app, 'inbox', '/inbox/42');
    });

    it('keeps a route where the user has typed', async () => {
      const app = await open('/inbox/42');
      app.$('input').focus();
      await press('x');
      await app.go('/inbox/42?q=x', 'replaceState');
      await app.go('/', 'replaceState');
      await expectReturn(app, 'inbox', '/inbox/42?q=x');
    });
  });
}

describe('a link that leads nowhere', () => {
  for (const href of ['#', '']) {
    it(`is selected only where no other tab matches, with href="${href}"`, async () => {
      const app = await openApp('', linkTab('help', href) + HOME_AND_INBOX, '/inbox/42');
      app.expectCurrent('inbox');
      await app.go('/other');
      app.expectCurrent('help');
    });
  }
});

describe("a panel's url before the routing code has loaded", () => {
  for (const [address, href, item] of [
    ['/b/billing?year=2020', '/b', ''],
    ['/app/#/b/billing', '#/b', ''],
    ['/invoices/7', '/b', 'match="/invoices"'],
  ]) {
    it(`is the deep link ${address} in the tab that value names`, async () => {
      const children = linkTabs('a') + linkTab('b', href, { item }) + panels('ab') + OUTLET;
      const host = hostMarkup('navigation value="b"', children);
      const { deliver, tabs, view } = await openPageWithHeldChunks(startAt(address) + host);
      const answers = { a: new Set(), b: new Set() };
      for (const value of 'ab') {
        const request = new view.Event('context-request', { bubbles: true, composed: true });
        const callback = ({ url, showing }) => answers[value].add(`${url} ${showing}`);
        Object.assign(request, { context: 'tab-host/tab', subscribe: true, callback });
        tabs.panel(value).dispatchEvent(request);
      }
      await deliver();
      expect([...answers.a, ...answers.b]).to.eql(['/a false', `${address} true`]);
    });
  }
});
