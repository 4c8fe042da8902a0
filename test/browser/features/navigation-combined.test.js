import { isOnTop, openWith, TURBO } from '../guest/neighbours.js';
import {
  centre,
  eventually,
  expect,
  focused,
  hostMarkup,
  ICON,
  isVisible,
  mouse,
  pointIn,
  press,
  ScriptedFinger,
  Tabs,
  values,
} from '../support/index.js';
import {
  addressOf,
  expectCurrent,
  holdChoices,
  linkTab,
  linkTabs,
  openApp,
  OUTLET,
} from './routed.js';

describe('navigation in each placement', () => {
  for (const [placement, width, axis] of [
    ['top', 680, 'x'],
    ['bottom', 680, 'x'],
    ['start', 680, 'y'],
    ['end', 680, 'y'],
    ['adaptive', 680, 'y'],
    ['adaptive', 360, 'x'],
  ]) {
    for (const dir of ['ltr', 'rtl']) {
      it(`${placement}, ${width}px, ${dir}`, async () => {
        const links = linkTabs('abc', { b: { icon: ICON, item: 'badge="3"' } });
        const attributes = `placement="${placement}" dir="${dir}" style="width:${width}px"`;
        const app = await openApp(attributes, links);
        await app.tabs.click(app.tabs.itemPart('b', 'badge'));
        app.expectCurrent('b');
        const [indicator, tab] = [app.tabs.part('indicator'), app.tabs.item('b')].map(centre);
        expect(indicator[axis]).to.be.closeTo(tab[axis], 1.6);
        expect(isOnTop(app.$('main'))).to.be.true;

        const onward = dir === 'ltr' ? 'ArrowRight' : 'ArrowLeft';
        await press(axis === 'y' ? 'ArrowDown' : onward, 'Enter');
        await eventually(() => app.expectCurrent('c'));
        expect(app.routed).to.eql(['/b', '/c']);
      });
    }
  }
});

describe('navigation with More', () => {
  const openNarrow = (address = '/t1') =>
    openApp('overflow="more" style="width:300px"', linkTabs(8), address);

  it("follows a click on a row's far end, and brings the tab into the bar", async () => {
    const app = await openNarrow();
    await app.tabs.openMore();
    expect(app.link('t7').role).to.equal('menuitem');
    await app.tabs.click(pointIn(app.tabs.item('t7'), 0.9));
    app.expectCurrent('t7');
    expect([app.routed, app.tabs.menu, app.link('t7').role]).to.eql([['/t7'], [], null]);
    expect(app.tabs.bar).to.include('t7');
  });

  for (const key of ['Enter', ' ']) {
    it(`follows the key "${key}", and leaves the focus on the link`, async () => {
      const app = await openNarrow();
      await app.tabs.openMore();
      await press('End', key);
      await app.tabs.settle();
      app.expectCurrent('t8');
      expect([app.routed, app.tabs.menu]).to.eql([['/t8'], []]);
      expect(focused(app.view.document) === app.link('t8')).to.be.true;
    });
  }

  it('closes the menu when the choice is refused', async () => {
    const app = await openNarrow();
    app.tabs.veto('select');
    await app.tabs.openMore();
    await app.tabs.click('t7');
    expect([app.routed, app.tabs.menu]).to.eql([[], []]);
    expect(focused(app.view.document) === app.tabs.part('more-button')).to.be.true;
  });

  it("starts with the URL's tab in the bar", async () => {
    const { tabs } = await openNarrow('/t8');
    tabs.expectIndicatorOn('t8');
  });
});

describe('navigation with reorder, Edit and persist', () => {
  it("moves a tab by drag or keys, and doesn't navigate", async () => {
    const app = await openApp('reorderable');
    await app.tabs.drag('b', 'c');
    expect(app.tabs.bar).to.eql([...'acb']);
    app.link('c').focus();
    await press('Shift+ArrowLeft');
    await app.tabs.settle();
    expect([app.tabs.bar, app.routed]).to.eql([[...'cab'], []]);
    expect(focused(app.view.document) === app.link('c')).to.be.true;
    app.expectCurrent('a');
  });

  it('stays on the page when Edit hides its tab, and selects that when it is back', async () => {
    const app = await openApp('customizable');
    await app.tabs.click(app.tabs.part('edit-button'));
    const checkbox = () => app.tabs.part('editor').querySelector('input');
    await app.tabs.click(checkbox());
    app.expectCurrent('');
    await app.tabs.click(checkbox());
    app.expectCurrent('a');
    expect(app.routed).to.eql([]);
  });

  it('restores the order, but takes the tab from the URL', async () => {
    const first = await openApp('reorderable persist="k"');
    await first.tabs.drag('b', 'c');
    await first.tabs.click('c');
    first.expectCurrent('c');
    first.view.frameElement.remove();
    const app = await openApp('reorderable persist="k"', linkTabs('abc'), '/elsewhere');
    expect([app.tabs.bar, app.routed]).to.eql([[...'acb'], []]);
    app.expectCurrent('');
  });
});

describe('navigation with swipe and waitUntil', () => {
  async function swipeOnward(app) {
    (await new ScriptedFinger(app.$('main')).move(-500)).up();
    await app.tabs.settle();
  }

  it("follows the enabled neighbour's link, and puts the outlet back", async () => {
    const app = await openApp('swipe', linkTabs('abc', { b: { item: 'disabled' } }));
    const left = () => app.$('main').getBoundingClientRect().left;
    const home = left();
    await swipeOnward(app);
    app.expectCurrent('c');
    expect(app.tabs.take('select')).to.eql([{ value: 'c', previous: 'a', source: 'swipe' }]);
    expect([app.routed, left(), isOnTop(app.$('main'))]).to.eql([['/c'], home, true]);
  });

  it('follows a held link once the page agrees, without asking again', async () => {
    const app = await openApp();
    const answers = holdChoices(app);
    await mouse.click(app.tabs.item('b'));
    expect(addressOf(app.view)).to.equal('/a');
    answers[0](true);
    await eventually(() => app.expectCurrent('b'));
    expect([app.routed, answers.length]).to.eql([['/b'], 1]);
  });

  it('stays when the page refuses, or the URL has moved on', async () => {
    const app = await openApp();
    const answers = holdChoices(app);
    await mouse.click(app.tabs.item('b'));
    answers[0](false);
    await mouse.click(app.tabs.item('b'));
    app.view.history.pushState(null, '', '/c');
    await eventually(() => app.expectCurrent('c'));
    answers[1](true);
    await app.tabs.settle();
    expect([app.routed, addressOf(app.view)]).to.eql([[], '/c']);
  });
});

describe('navigation across pages', () => {
  /** The server sends this for every address in its folder. */
  const SITE = hostMarkup(
    'navigation',
    values('abc')
      .map((value) => linkTab(value, value))
      .join('') + OUTLET,
  );

  async function openSite(head) {
    const { view } = await openWith(head, SITE, { suffix: '/a' });
    const tabs = () => new Tabs(view.document.querySelector('tab-host'));
    return {
      view,
      tabs,
      async expectPage(value) {
        await eventually(() => {
          expect(view.location.pathname.split('/').pop()).to.equal(value);
          expect(view.document.querySelector('html[aria-busy]') === null).to.be.true;
          expectCurrent(tabs().host, value);
        });
        await tabs().settle();
        tabs().expectIndicatorOn(value);
        expect(isVisible(view.document.querySelector('main'))).to.be.true;
      },
    };
  }

  for (const [name, head, keepsWindow] of [
    ['plain pages', '', false],
    ['Turbo', TURBO, true],
  ]) {
    it(`${name}: a click, a refusal, Enter and Back`, async () => {
      const { view, tabs, expectPage } = await openSite(head);
      const link = (value) => tabs().item(value).querySelector('a');
      view.isFirstWindow = true;
      await expectPage('a');
      await mouse.click(pointIn(tabs().item('b'), 0.1));
      await expectPage('b');

      tabs().host.addEventListener('tab-select', (event) => event.preventDefault(), { once: true });
      await tabs().click('a');
      link('c').focus();
      await press('Enter');
      await expectPage('c');
      view.history.back();
      await expectPage('b');
      expect(!!view.isFirstWindow).to.equal(keepsWindow);
    });
  }

  it('keeps its marks through a Turbo morph', async () => {
    const { view, expectPage } = await openSite(TURBO);
    const morphed = new Promise((resolve) => view.addEventListener('turbo:morph', resolve));
    view.Turbo.visit(view.location.href, { action: 'replace' });
    await morphed;
    await expectPage('a');
  });
});
