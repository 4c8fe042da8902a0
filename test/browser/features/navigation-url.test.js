import { fixtureSync } from '@open-wc/testing';
import {
  eventually,
  expect,
  hostMarkup,
  items,
  mouse,
  openPage,
  openPageWithHeldChunks,
} from '../support/index.js';
import {
  addressOf,
  addRouter,
  holdChoices,
  linkTab,
  linkTabs,
  openApp,
  startAt,
  swipe,
} from './routed.js';

describe('navigation: match', () => {
  it('gives a tab more paths, as they change, and yields to a link', async () => {
    const links = linkTabs('abc', { b: { item: 'match=" /compose\n/m?box=b  /c http://[ "' } });
    const app = await openApp('', links, '/compose/1');
    app.expectCurrent('b');
    for (const [address, value] of [
      ['/m?box=x', ''],
      ['/m/1?box=b', 'b'],
      ['/c', 'c'],
      ['/B;x=1', 'b'],
      ['/new', ''],
    ]) {
      await app.go(address);
      app.expectCurrent(value);
    }
    app.tabs.item('a').match = '/new';
    await eventually(() => app.expectCurrent('a'));
  });
});

describe('navigation: where the global is not the Navigation API', () => {
  for (const [name, markup] of [
    ["the page's variable", '<script>var navigation = { items: [] }</script>'],
    ["the page's own target", '<script>var navigation = new EventTarget()</script>'],
    ['an element', '<script>delete window.navigation</script><nav id="navigation"></nav>'],
  ]) {
    it(`follows the URL beside ${name}`, async () => {
      const host = hostMarkup('navigation', linkTabs('abc'));
      const app = addRouter(await openPage(startAt('/a') + markup + host));
      await app.go('/b');
      app.expectCurrent('b');
    });
  }

  it('follows the URL in a sandbox, and remembers without storage', async () => {
    const links = linkTab('a', '#/a') + linkTab('b', '#/b');
    const html = `<!doctype html><script src="/dist/cdn/tab-host.global.js"></script>
      ${hostMarkup('navigation remember', links)}
      <script type="module">
        const host = document.querySelector('tab-host');
        const seen = [];
        const changed = () => new Promise((done) => host.addEventListener('tab-change', done));
        // The host takes its last tab to be whole only once the page is parsed.
        await new Promise((done) => addEventListener('load', done));
        await host.updateComplete;
        for (const step of [
          () => history.pushState(null, '', '#/a/1'),
          () => history.pushState(null, '', '#/b'),
          () => host.querySelector('a').click(),
        ]) {
          await Promise.all([changed(), step()]);
          seen.push(host.value + location.hash);
        }
        parent.postMessage({ seen }, '*');
      </script>`;
    const frame = fixtureSync('<iframe sandbox="allow-scripts"></iframe>');
    frame.src = `/page/${btoa(html).replaceAll('+', '-').replaceAll('/', '_')}`;
    const seen = await new Promise((resolve) =>
      addEventListener('message', ({ data }) => data?.seen && resolve(data.seen)),
    );
    expect(seen).to.eql(['a#/a/1', 'b#/b', 'a#/a/1']);
  });
});

describe('navigation: what the page and the user did', () => {
  it('counts a set of the same value, before or after the push', async () => {
    const app = await openApp();
    for (const id of [1, 2]) {
      app.view.history.pushState(null, '', `/message/${id}`);
      await app.tabs.set({ value: 'b' });
      app.expectCurrent('b');
    }
    app.host.setAttribute('value', 'b');
    await app.go('/message/3');
    app.expectCurrent('b');
    expect(app.tabs.take('change')).to.eql([]);
    await app.go('/message/4');
    app.expectCurrent('');
  });

  it("returns to the URL's tab by a link to the current URL, unless that is refused", async () => {
    const app = await openApp('', linkTabs('ab') + items('c'));
    app.$('main').innerHTML = '<a href="/a">Here</a>';
    for (const link of [app.link('a'), app.$('main a')]) {
      await app.tabs.click('c');
      expect(app.host.value).to.equal('c');
      await app.tabs.click(link);
      app.expectCurrent('a');
    }
    await app.tabs.set({ value: 'b' });
    await app.tabs.click('a');
    app.expectCurrent('a');
    await app.tabs.click('c');
    app.tabs.veto('select');
    await app.tabs.click('a');
    expect(app.host.value).to.equal('c');
  });

  for (const [title, act, value] of [
    ['a redirect outranks the value', (move) => move('/c'), 'c'],
    ['so does one to no tab', (move) => move('/login'), ''],
    ['a set outranks the redirect', (move, host) => (move('/c'), (host.value = 'a')), 'a'],
    ['a set holds for its route', (move, host) => ((host.value = 'b'), move('/new')), 'b'],
  ]) {
    it(`before the code arrives, ${title}`, async () => {
      const markup = startAt('/a') + hostMarkup('navigation value="a"', linkTabs('abc'));
      const app = addRouter(await openPageWithHeldChunks(markup));
      act((address) => app.view.history.replaceState(null, '', address), app.host);
      await app.deliver();
      app.expectCurrent(value);
    });
  }

  it('drops a held link when the router moves within the tab, or the host goes', async () => {
    const app = await openApp();
    const answers = holdChoices(app);
    await mouse.click(app.tabs.item('b'));
    app.view.history.pushState(null, '', '/a/42');
    answers[0](true);
    await app.tabs.settle();

    await mouse.click(app.tabs.item('b'));
    app.host.remove();
    app.view.document.body.append(app.host);
    answers[1](true);
    await app.tabs.settle();
    expect([app.routed, addressOf(app.view)]).to.eql([[], '/a/42']);
  });

  it("keeps a held link through a router's note in the same entry", async () => {
    const app = await openApp();
    const answers = holdChoices(app);
    await mouse.click(app.tabs.item('b'));
    await app.go('/a', 'replaceState');
    answers[0](true);
    await eventually(() => app.expectCurrent('b'));
  });

  it('swipes only to a link that stays in the app', async () => {
    const app = await openApp('swipe', linkTabs('ab'));
    for (const attributes of [
      'href="/b" download',
      'href="/b" target="_blank"',
      'href="/b" rel="external"',
      'href="https://other.example/b"',
      'href="mailto:ada@other.example"',
    ]) {
      app.link('b').outerHTML = `<a ${attributes}>Tab b</a>`;
      await swipe(app.$('main'), -500);
      await app.tabs.settle();
      expect([app.routed, app.leftToBrowser, app.tabs.takeAll()], attributes).to.eql([[], [], []]);
    }
  });
});
