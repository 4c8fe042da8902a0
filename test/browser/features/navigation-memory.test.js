import {
  eventually,
  expect,
  hostMarkup,
  items,
  openPage,
  panels,
  press,
} from '../support/index.js';
import { addressOf, addRouter, linkTabs, MEMORY_KEY, openApp, OUTLET, startAt } from './routed.js';

const stored = () => sessionStorage.getItem(MEMORY_KEY);

/** An app at `/a` whose user has been at `/b/42`. */
async function openUsedApp(children, attributes = 'remember') {
  const app = await openApp(attributes, children, '/b/42?view=full#end');
  await app.go('/a');
  app.tabs.takeAll();
  return app;
}

function noteNavigations({ host }, handle) {
  const details = [];
  host.addEventListener('tab-navigate', (event) => {
    details.push(event.detail);
    handle?.(event);
  });
  return details;
}

describe('remember', () => {
  const URL = '/b/42?view=full#end';

  it("returns to a tab's URL as a link would, and pops to the root on a reselect", async () => {
    const app = await openUsedApp();
    const details = noteNavigations(app);
    await app.tabs.click('b');
    app.expectCurrent('b');
    expect(details).to.eql([{ value: 'b', url: URL, source: 'pointer' }]);
    expect([app.routed, app.view.document.links.length]).to.eql([[URL], 3]);
    expect(app.link('b').getAttribute('href')).to.equal('/b');
    for (const value of 'bab') await app.tabs.click(value);
    expect([app.routed.slice(1), details.length]).to.eql([['/b', '/a', '/b'], 1]);
  });

  it('leaves the way to a page that cancels tab-navigate, once tab-select agrees', async () => {
    const app = await openUsedApp();
    const details = noteNavigations(app, (event) => event.preventDefault());
    app.host.addEventListener('tab-select', (event) => event.preventDefault(), { once: true });
    await app.tabs.click('b');
    expect(details).to.eql([]);
    app.link('b').focus();
    await press('Enter');
    await eventually(() => expect(details).to.eql([{ value: 'b', url: URL, source: 'keyboard' }]));
    expect([app.routed, app.host.value]).to.eql([[], 'a']);
  });

  it('is off without the attribute, and stores nothing', async () => {
    const app = await openUsedApp(undefined, '');
    await app.tabs.click('b');
    expect([app.routed, stored()]).to.eql([['/b'], null]);
  });

  it('only selects the tab whose URL is here already', async () => {
    const app = await openApp('remember', linkTabs('ab') + items('c'), '/b/42');
    await app.tabs.click('c');
    await app.tabs.click('b');
    app.expectCurrent('b');
    expect([app.routed, addressOf(app.view)]).to.eql([[], '/b/42']);
  });

  it('follows a rename, and drops a path that the tab no longer owns', async () => {
    const app = await openUsedApp(linkTabs('abc', { c: { item: 'match="/new"' } }));
    await app.go('/new');
    await app.go('/a');
    app.tabs.item('b').value = 'z';
    app.tabs.item('c').match = '';
    await app.tabs.click('z');
    expect(addressOf(app.view)).to.equal(URL);
    await app.tabs.click('c');
    expect(addressOf(app.view)).to.equal('/c');
  });

  it('drops a URL that redirects out of its tab, even to the current one', async () => {
    const app = await openUsedApp();
    noteNavigations(app, (event) => {
      event.preventDefault();
      app.view.history.pushState(null, '', '/a');
    });
    await app.tabs.click('b');
    await app.tabs.click('b');
    expect(app.routed).to.eql(['/b']);
  });

  it('is cleared by reset(), with the URL that the user signs out at', async () => {
    const app = await openUsedApp();
    await app.go('/a/secret');
    app.host.reset();
    await app.tabs.settle();
    expect(stored()).to.be.null;
    await app.tabs.click('c');
    expect(stored()).not.to.include('secret');
    for (const value of 'ab') await app.tabs.click(value);
    expect(app.routed).to.eql(['/c', '/a', '/b']);
  });

  it('remembers the URL of the sign-out once the user is back at it', async () => {
    const app = await openApp('remember', undefined, '/b/42');
    app.host.reset();
    for (const address of ['/login', '/b/42', '/a']) await app.go(address);
    await app.tabs.click('b');
    expect(app.routed).to.eql(['/b/42']);
  });

  it('opens the memory of version 1', async () => {
    const record = await (await fetch('/test/fixtures/routes-v1.json')).text();
    sessionStorage.setItem(MEMORY_KEY, record);
    const app = await openApp('remember');
    app.$('main').style.height = '2000px';
    await app.tabs.click('b');
    expect([addressOf(app.view), app.view.scrollY]).to.eql(['/b/42?view=full', 640]);
  });

  it('follows the link when the memory is bad', async () => {
    const app = await openApp('remember');
    const recordOf = (url, version = 1) => JSON.stringify({ version, tabs: [{ value: 'b', url }] });
    const urls = ['https://other.example/b/1', '//other.example/b/1', 'javascript:void 0', '/c/1'];
    for (const text of ['{', ...urls.map((url) => recordOf(url)), recordOf('/b/1', 2)]) {
      sessionStorage.setItem(MEMORY_KEY, text);
      app.link('b').click();
      expect(addressOf(app.view), text).to.equal('/b');
      await app.go('/a');
    }
    expect(stored()).to.equal(recordOf('/b/1', 2));
  });

  it('lasts as long as the page when storage is full', async () => {
    const full = `<script>Storage.prototype.setItem = () => { throw new Error('Full'); }</script>`;
    const host = hostMarkup('navigation remember', linkTabs('ab') + OUTLET);
    const app = addRouter(await openPage(startAt('/b/42') + full + host));
    for (const value of 'ab') await app.tabs.click(value);
    expect([addressOf(app.view), stored()]).to.eql(['/b/42', null]);
  });
});

describe("a tab's url in the context", () => {
  it("is its link's, and then the last that belonged to it, even while it is hidden", async () => {
    const app = await openApp('', linkTabs('ab') + panels('b'));
    const urls = [];
    const request = new app.view.Event('context-request', { bubbles: true, composed: true });
    const callback = ({ url }) => url === urls.at(-1) || urls.push(url);
    Object.assign(request, { context: 'tab-host/tab', subscribe: true, callback });
    app.tabs.panel('b').dispatchEvent(request);
    for (const address of ['/b/1', '/b/2?q#end', '/a/1']) await app.go(address);
    await app.tabs.set({ hiddenTabs: ['b'] });
    expect(urls).to.eql(['/b', '/b/1', '/b/2?q#end']);
  });
});

describe('a slow route', () => {
  const marked = ({ tabs }) =>
    tabs.items.filter((item) => item.hasAttribute('data-waiting')).map((item) => item.value);

  /** The host's timers run only when the returned function is called. */
  function stopClock({ view }) {
    const { setTimeout, clearTimeout } = view;
    const timers = new Map();
    view.setTimeout = (run, ms) => (ms ? timers.set(run, run) && run : setTimeout(run));
    view.clearTimeout = (id) => timers.delete(id) || clearTimeout(id);
    return () => [...timers.keys()].forEach((run) => timers.delete(run) && run());
  }

  it('marks its tab after a delay, until the URL arrives', async () => {
    const app = await openApp();
    const passTime = stopClock(app);
    app.link('b').addEventListener('click', (event) => event.preventDefault());
    await app.tabs.click('b');
    expect(marked(app)).to.eql([]);
    passTime();
    await eventually(() => expect(marked(app)).to.eql(['b']));
    await app.go('/b');
    expect(marked(app)).to.eql([]);

    await app.tabs.click('c');
    passTime();
    await app.tabs.settle();
    expect(marked(app)).to.eql([]);
  });

  it("doesn't mark the selected tab, whose link may redirect to the current URL", async () => {
    const app = await openApp('remember', undefined, '/b/profile');
    const passTime = stopClock(app);
    app.link('b').addEventListener('click', (event) => event.preventDefault());
    await app.tabs.click('b');
    passTime();
    await app.tabs.settle();
    expect(marked(app)).to.eql([]);
  });

  it('is given up in the end, even if tried again, and the next choice follows the link', async () => {
    const app = await openUsedApp();
    const passTime = stopClock(app);
    noteNavigations(app, (event) => event.preventDefault());
    await app.tabs.click('b');
    passTime();
    await eventually(() => expect(marked(app)).to.eql(['b']));
    await app.tabs.click('b');
    passTime();
    await eventually(() => expect(marked(app)).to.eql([]));
    await app.tabs.click('b');
    expect(app.routed).to.eql(['/b']);
  });
});
