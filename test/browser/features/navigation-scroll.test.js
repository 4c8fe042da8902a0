import {
  eventually,
  expect,
  frames,
  hostMarkup,
  items,
  mouse,
  panels,
  press,
  Tabs,
} from '../support/index.js';
import { linkTabs, openApp, scrollTo } from './routed.js';

const PANEL = 'scroller="panel" style="height:300px"';

/** A tall app at `/b/42`. Its bar stays in view. */
async function openTallApp(attributes) {
  const app = await openApp(attributes, undefined, '/b/42');
  const resize = (height) => (app.$('main').style.height = `${height}px`);
  resize(3000);
  const isPanel = app.host.scroller === 'panel';
  const scroller = isPanel ? app.tabs.part('panel') : app.view.document.scrollingElement;
  return { ...app, resize, scroller };
}

for (const [name, attributes] of [
  ['the page', 'placement="bottom" scroller="page"'],
  ['the outlet', PANEL],
]) {
  describe(`remember, when ${name} scrolls`, () => {
    /** Leaves `/b/42` at 900px for a short screen, and chooses its tab again. */
    async function leaveAndReturn() {
      const app = await openTallApp(`remember ${attributes}`);
      await scrollTo(app.scroller, 900);
      await mouse.click(app.tabs.item('a'));
      app.resize(700);
      await scrollTo(app.scroller, 0);
      await app.tabs.click('b');
      return app;
    }

    it("returns once the screen is tall enough, after the router's jump to the top", async () => {
      const { resize, scroller } = await leaveAndReturn();
      resize(3000);
      await eventually(() => expect(scroller.scrollTop).to.equal(900));
      resize(3100);
      await scrollTo(scroller, 0);
      expect(scroller.scrollTop).to.equal(900);
      await scrollTo(scroller, 200);
      expect(scroller.scrollTop).to.equal(200);
    });

    it('undoes the shift of a screen that grows, though a scroll event tells of it first', async () => {
      const { resize, scroller, view } = await leaveAndReturn();
      resize(3000);
      await eventually(() => expect(scroller.scrollTop).to.equal(900));
      resize(3250);
      scroller.scrollTop = 1150;
      view.dispatchEvent(new Event('scroll'));
      await frames();
      expect(scroller.scrollTop).to.equal(900);
    });

    it('stays where the user has scrolled to meanwhile', async () => {
      const { resize, scroller } = await leaveAndReturn();
      await scrollTo(scroller, 50);
      resize(3000);
      await frames();
      expect(scroller.scrollTop).to.equal(50);
    });

    for (const [what, prepare] of Object.entries({
      empties: ({ resize }) => resize(20),
      scrolls: ({ scroller }) => scroller.scrollTo(0, 0),
    })) {
      it(`returns though the router ${what} the screen before it changes the URL`, async () => {
        const app = await openTallApp(`remember ${attributes}`);
        await scrollTo(app.scroller, 900);
        app.link('a').addEventListener('click', (event) => event.preventDefault());
        await app.tabs.click('a');
        prepare(app);
        await frames();
        await app.go('/a');
        app.resize(3000);
        await app.tabs.click('b');
        await eventually(() => expect(app.scroller.scrollTop).to.equal(900));
      });
    }

    it('returns though the screen before writes its query while the route loads', async () => {
      const { go, host, scroller, tabs } = await openTallApp(`remember ${attributes}`);
      await scrollTo(scroller, 900);
      await go('/a');
      await scrollTo(scroller, 0);
      host.addEventListener('tab-navigate', (event) => event.preventDefault());
      await tabs.click('b');
      await go('/a?page=2', 'replaceState');
      await go('/b/42');
      await eventually(() => expect(scroller.scrollTop).to.equal(900));
    });

    it('keeps the position of a screen that is left before it has loaded', async () => {
      const { resize, scroller, tabs } = await leaveAndReturn();
      await tabs.click('a');
      resize(3000);
      await tabs.click('b');
      expect(scroller.scrollTop).to.equal(900);
    });
  });
}

describe('remember and Back', () => {
  it('scrolls the page on the way to another tab, and leaves the rest to the router', async () => {
    const { go, scroller, view } = await openTallApp('remember');
    view.history.scrollRestoration = 'manual';
    async function goBackTo(path) {
      view.history.back();
      await eventually(() => expect(view.location.pathname).to.equal(path));
      await frames();
    }
    await scrollTo(scroller, 900);
    await go('/b/43');
    await scrollTo(scroller, 400);
    await go('/a');
    await scrollTo(scroller, 100);
    await goBackTo('/b/43');
    expect(scroller.scrollTop).to.equal(400);
    await goBackTo('/b/42');
    expect(scroller.scrollTop).to.equal(400);
  });
});

describe('an outlet that scrolls', () => {
  it('opens a route at its top, and returns on Back and Forward', async () => {
    const { go, scroller, view } = await openTallApp(PANEL);
    await scrollTo(scroller, 900);
    await go('/b/42?q=x', 'replaceState');
    expect(scroller.scrollTop).to.equal(900);
    await go('/b/43');
    expect(scroller.scrollTop).to.equal(0);
    await scrollTo(scroller, 400);
    view.history.back();
    await eventually(() => expect(scroller.scrollTop).to.equal(900));
    view.history.forward();
    await eventually(() => expect(scroller.scrollTop).to.equal(400));
  });

  it('stops returning at a key that scrolls', async () => {
    const { go, resize, scroller, tabs, view } = await openTallApp(PANEL);
    await scrollTo(scroller, 900);
    await go('/b/43');
    resize(100);
    await tabs.click('a');
    view.history.go(-2);
    await eventually(() => expect(view.location.pathname).to.equal('/b/42'));
    await frames();
    await press('PageUp');
    resize(3000);
    await frames();
    expect(scroller.scrollTop).to.equal(0);
  });
});

describe('a host inside an outlet that scrolls', () => {
  async function openWithInnerHost(attributes, rootOf = (box) => box) {
    const app = await openTallApp(PANEL);
    app.$('main').innerHTML = '<div style="padding-top:500px"></div>';
    const root = rootOf(app.$('main > div'));
    root.innerHTML = hostMarkup(attributes, items('xy') + panels('xy'));
    const inner = new Tabs(root.firstElementChild);
    await inner.settle();
    await scrollTo(app.scroller, 450);
    return { ...app, inner };
  }

  for (const [where, rootOf] of Object.entries({
    'the page': undefined,
    'a shadow root': (box) => box.attachShadow({ mode: 'open' }),
  })) {
    it(`leaves it where it is with url-param, in ${where}`, async () => {
      const { inner, scroller, view } = await openWithInnerHost('url-param="tab"', rootOf);
      await inner.click('y');
      await frames();
      expect([view.location.search, scroller.scrollTop]).to.eql(['?tab=y', 450]);
    });
  }

  it("leaves it where it is when the router keeps the tab, but not for another query's link", async () => {
    const { $, go, inner, scroller } = await openWithInnerHost('');
    await inner.click('y');
    await go('/b/42?tab=y');
    expect(scroller.scrollTop).to.equal(450);
    $('main').insertAdjacentHTML('beforeend', '<a href="?tab=y&page=2">Next</a>');
    $('main > a').click();
    await eventually(() => expect(scroller.scrollTop).to.equal(0));
  });
});

describe("the outlet's own <main> that scrolls", () => {
  for (const attributes of ['', PANEL]) {
    it(`opens a route at its top, and returns with its tab ${attributes}`, async () => {
      const { $, tabs } = await openApp(`remember ${attributes}`, undefined, '/b/42');
      const main = $('main');
      main.style.overflow = 'auto';
      main.innerHTML = '<p style="height:3000px"></p>';
      await scrollTo(main, 900);
      await tabs.click('a');
      expect(main.scrollTop).to.equal(0);
      await tabs.click('b');
      await eventually(() => expect(main.scrollTop).to.equal(900));
    });
  }
});

describe("routes in a tab's own panel that scrolls", () => {
  async function openScrolled() {
    const children = linkTabs('ab') + panels('ab', () => '<p style="height:3000px"></p>');
    const app = await openApp(PANEL, children, '/b');
    app.$('main').remove();
    await app.tabs.settle();
    const scroller = app.tabs.panel('b').assignedSlot.closest('[part=panel]');
    await scrollTo(scroller, 900);
    return { ...app, scroller };
  }

  it('opens a route at its top, and returns on Back', async () => {
    const { go, scroller, view } = await openScrolled();
    await go('/b/42');
    expect(scroller.scrollTop).to.equal(0);
    view.history.back();
    await eventually(() => expect(scroller.scrollTop).to.equal(900));
  });

  it('keeps its position through another tab, unless it is opened at another route', async () => {
    const { go, scroller, tabs } = await openScrolled();
    for (const value of 'ab') await tabs.click(value);
    expect(scroller.scrollTop).to.equal(900);
    await tabs.click('a');
    await go('/b/42');
    expect(scroller.scrollTop).to.equal(0);
  });
});
