import { addressOf, addRouter, startAt } from '../features/routed.js';
import { isOnTop } from '../guest/neighbours.js';
import {
  eventually,
  expect,
  hostMarkup,
  items,
  openPage,
  panels,
  press,
} from '../support/index.js';

const content = (value) => `<p style="height:900px">Text</p><h2 id="end-${value}">End</h2>`;

async function open(address = '/app', { attributes = 'url-param="tab"', before = '' } = {}) {
  const host = hostMarkup(attributes, items('abcd') + panels('abcd', content));
  return addRouter(await openPage(startAt(address) + before + host));
}

async function expectAt({ view, tabs }, address, value) {
  await eventually(() => expect([addressOf(view), tabs.host.value]).to.eql([address, value]));
  await tabs.settle();
  tabs.expectSelected(value);
}

describe('url-param beside a router', () => {
  for (const [name, before] of [
    ['as the browser is', ''],
    ['without the Navigation API', '<script>window.navigation = undefined</script>'],
  ]) {
    it(`follows the router's pushState and replaceState, ${name}`, async () => {
      const app = await open('/app', { before });
      await app.go('/app?tab=b');
      await expectAt(app, '/app?tab=b', 'b');
      await app.go('/app?tab=c', 'replaceState');
      await expectAt(app, '/app?tab=c', 'c');
      app.view.history.back();
      await expectAt(app, '/app', 'a');
      expect(app.tabs.take('select')).to.eql([]);
      expect(app.view.changes.map(({ source }) => source)).to.eql(['url', 'url', 'url']);
    });
  }

  it("returns to the first tab for the router's link without the parameter", async () => {
    const app = await open('/app?tab=c');
    await app.go('/app');
    await expectAt(app, '/app', 'a');
  });

  it('keeps the tab when the router tidies the URL, or leaves the page', async () => {
    const app = await open();
    await app.tabs.click('b');
    await app.go('/app', 'replaceState');
    await expectAt(app, '/app', 'b');
    await app.tabs.click('c');
    await app.go('/other');
    await expectAt(app, '/other', 'c');
  });

  it("keeps the router's state and other parameters", async () => {
    const app = await open('/app?tab=b');
    app.view.history.pushState({ key: 7 }, '', '/app?tab=b&page=2');
    await app.tabs.click('c');
    await expectAt(app, '/app?tab=c&page=2', 'c');
    expect(app.view.history.state).to.eql({ key: 7 });
  });

  for (const [attributes, address, test] of [
    ['url-param="tab"', '/app?tab=c#end-c', it],
    // Only a host that uses the URL wraps the history's methods.
    ['', '/app#end-c', window.navigation ? it : it.skip],
  ]) {
    test(`opens the hidden panel of a router's fragment, and ends at ${address}`, async () => {
      const app = await open('/app?tab=b', { attributes });
      await app.go('/app#end-c');
      await expectAt(app, address, 'c');
      await eventually(() => expect(isOnTop(app.$('#end-c'))).to.be.true);
    });
  }

  it('opens it too when the router then lets the browser go there, as Astro does', async () => {
    const app = await open();
    app.view.history.pushState(null, '', '#end-c');
    app.view.location.assign(app.view.location.href);
    await expectAt(app, '/app?tab=c#end-c', 'c');
  });

  it("lets the router's parameter outrank its fragment", async () => {
    const app = await open();
    await app.go('/app?tab=b#end-c');
    await expectAt(app, '/app?tab=b#end-c', 'b');
  });
});

describe('url-param and the arrow keys', () => {
  /** The page's clock stands still unless a test moves it, so that a slow machine can't end a run. */
  const CLOCK = '<script>clock = 0; performance.now = () => clock</script>';

  async function openOnSecondTab() {
    const app = await open('/app', { before: CLOCK });
    await app.tabs.click('b');
    return app;
  }

  /** Faster than a driver can press keys, and more often than browsers let the history change. */
  function holdArrow({ view }, repeats) {
    const key = { key: 'ArrowRight', repeat: true, bubbles: true, cancelable: true };
    while (repeats--) view.document.activeElement.dispatchEvent(new KeyboardEvent('keydown', key));
  }

  it('adds one entry for a run of presses, and another after a pause', async () => {
    const app = await openOnSecondTab();
    await press('ArrowRight', 'ArrowRight');
    app.view.clock += 5000;
    await press('ArrowRight', 'ArrowRight', 'ArrowRight');
    await expectAt(app, '/app?tab=c', 'c');
    for (const value of 'db') {
      app.view.history.back();
      await expectAt(app, `/app?tab=${value}`, value);
    }
  });

  it('ends on the right URL after a held key, with few calls', async () => {
    const app = await openOnSecondTab();
    const { history } = app.view;
    const replace = history.replaceState.bind(history);
    let calls = 0;
    history.replaceState = (...entry) => (calls++, replace(...entry));
    holdArrow(app, 302);
    await expectAt(app, '/app?tab=d', 'd');
    expect(calls).to.be.within(1, 25);
    history.back();
    await expectAt(app, '/app?tab=b', 'b');
  });

  it("finishes a run's entry before a click adds the next", async () => {
    const app = await openOnSecondTab();
    holdArrow(app, 42);
    app.tabs.item('a').click();
    await expectAt(app, '/app?tab=a', 'a');
    app.view.history.back();
    await expectAt(app, '/app?tab=d', 'd');
  });

  it("starts a new run after the router's entry", async () => {
    const app = await openOnSecondTab();
    await press('ArrowRight');
    await app.go('/app?tab=c&page=2');
    await press('ArrowRight');
    await expectAt(app, '/app?tab=d&page=2', 'd');
    app.view.history.back();
    await expectAt(app, '/app?tab=c&page=2', 'c');
  });
});
