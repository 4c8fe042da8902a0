import {
  eventually,
  expect,
  expectAccessible,
  expectOneMessage,
  focused,
  hasMessages,
  hostMarkup,
  ICON,
  isVisible,
  items,
  itWithMiddleButton,
  mount,
  mouse,
  openPage,
  openPageWithHeldChunks,
  panels,
  pointIn,
  press,
} from '../support/index.js';
import { addressOf, addRouter, linkTab, linkTabs, openApp, startAt } from './routed.js';

describe('navigation: the links', () => {
  it('are a named landmark with no tab roles, and clean for axe', async () => {
    const tabs = await mount('navigation value="b"', linkTabs('abc', { c: { item: 'disabled' } }));
    expect([tabs.part('bar').role, tabs.part('bar').ariaLabel]).to.eql(['navigation', 'Tabs']);
    expect([tabs.part('tablist'), ...tabs.items].filter(({ role }) => role)).to.have.length(0);
    await expectAccessible(tabs.host);
  });

  it("work as in the manual's example", async () => {
    const manual = await (await fetch('/docs/navigation.md')).text();
    const app = addRouter(await openPage(startAt('/') + manual.match(/```html(.*?)```/s)[1]));
    app.expectCurrent('home');
    await app.tabs.click('inbox');
    app.expectCurrent('inbox');
    expect(isVisible(app.$('main'))).to.be.true;
  });

  it('take a click anywhere on the tab, once', async () => {
    const app = await openApp('', linkTabs('abc', { c: { icon: ICON } }));
    await app.tabs.click(pointIn(app.tabs.item('b'), 0.08, 0.2));
    app.expectCurrent('b');
    expect(app.tabs.take('select')).to.eql([{ value: 'b', previous: 'a', source: 'pointer' }]);
    expect(app.tabs.take('change')).to.eql([{ value: 'b', previous: 'a', source: 'url' }]);
    await app.tabs.click(app.tabs.item('c').querySelector('svg'));
    app.tabs.item('a').click();
    await app.tabs.settle();
    app.expectCurrent('a');
    expect(app.routed).to.eql(['/b', '/c', '/a']);
  });

  it('take the focus; arrows only move it, and Enter follows', async () => {
    const app = await openApp();
    await app.tabs.click('a');
    for (const [key, value] of [
      ['ArrowRight', 'b'],
      ['End', 'c'],
      ['ArrowRight', 'a'],
      ['Tab', 'b'],
    ]) {
      await press(key);
      expect(focused(app.view.document) === app.link(value), key).to.be.true;
    }
    app.expectCurrent('a');
    await press('Enter');
    await eventually(() => app.expectCurrent('b'));
    expect(app.tabs.take('select')).to.eql([{ value: 'b', previous: 'a', source: 'keyboard' }]);
    expect(app.routed).to.eql(['/a', '/b']);
  });

  it('leave modified clicks, target and download to the browser', async () => {
    const extra = { c: { link: 'target="_blank"' }, d: { link: 'download' } };
    const app = await openApp('', linkTabs('abcd', extra));
    for (const key of ['ctrlKey', 'metaKey', 'shiftKey', 'altKey']) {
      const options = { [key]: true, bubbles: true, cancelable: true, composed: true };
      app.link('b').dispatchEvent(new app.view.MouseEvent('click', options));
    }
    await app.tabs.click('c');
    await app.tabs.click('d');
    expect(app.leftToBrowser).to.eql(['/b', '/b', '/b', '/b', '/c', '/d']);
    expect(app.tabs.takeAll()).to.eql([]);
    app.expectCurrent('a');
  });

  itWithMiddleButton('leave the middle button and the context menu to the browser', async () => {
    const app = await openApp('reorderable', linkTabs('abc', { b: { item: 'closable' } }));
    await mouse.click(pointIn(app.tabs.item('b'), 0.1), 'middle');
    await mouse.click(pointIn(app.tabs.item('c'), 0.1), 'right');
    await app.tabs.settle();
    expect([...new Set(app.leftToBrowser)]).to.eql(['/b', '/c']);
    expect(app.tabs.takeAll()).to.eql([]);
  });

  it('do nothing while disabled', async () => {
    const app = await openApp('', linkTabs('abc', { b: { item: 'disabled' } }));
    await app.tabs.click('b');
    app.link('b').click();
    app.link('a').focus();
    await press('Tab');
    expect(focused(app.view.document) === app.link('c')).to.be.true;
    expect([app.routed, app.tabs.takeAll(), app.link('b').ariaDisabled]).to.eql([[], [], 'true']);

    app.tabs.item('b').disabled = false;
    await app.tabs.settle();
    await app.tabs.click('b');
    app.expectCurrent('b');
    expect(app.link('b').ariaDisabled).to.be.null;
  });

  it('stop for a cancelled tab-select, even with a router that ignores that', async () => {
    const app = await openApp();
    app.link('b').addEventListener('click', () => app.go('/b'));
    app.tabs.veto('select');
    await app.tabs.click('b');
    app.link('c').focus();
    await press('Enter');
    await app.tabs.settle();
    expect([addressOf(app.view), app.tabs.takeAll()]).to.eql(['/a', ['select:b', 'select:c']]);
  });

  it("fire tab-reselect on the current tab, and go to the section's start", async () => {
    const app = await openApp('', linkTabs('abc'), '/b/42');
    await app.tabs.click('b');
    expect([addressOf(app.view), app.tabs.takeAll()]).to.eql(['/b', ['reselect:b']]);
  });

  it('close from the mark without navigating', async () => {
    const app = await openApp('', linkTabs('abc', { b: { item: 'closable' } }));
    await app.tabs.click(app.tabs.itemPart('b', 'close'));
    expect([app.routed, app.tabs.takeAll()]).to.eql([[], ['close:b']]);
  });

  it('speak their badge, as it changes', async () => {
    const { tabs, link } = await openApp('', linkTabs('abc', { b: { item: 'badge="3"' } }));
    const spoken = () => link('b').getAttribute('aria-description');
    expect(spoken()).to.equal('3');
    tabs.item('b').badge = '120';
    await eventually(() => expect(spoken()).to.equal('99+'));
    tabs.item('b').badge = '0';
    await eventually(() => expect(spoken()).to.be.null);
  });

  it('keep aria-current when a router takes it off, or renders a new link', async () => {
    const app = await openApp();
    app.link('a').removeAttribute('aria-current');
    app.link('b').setAttribute('aria-current', 'page');
    await eventually(() => app.expectCurrent('a'));
    app.tabs.item('a').innerHTML = '<a href="/a">Tab a</a>';
    await eventually(() => app.expectCurrent('a'));
  });

  it('work while their code is loading', async () => {
    const markup = startAt('/a') + hostMarkup('navigation', linkTabs('abc'));
    const app = addRouter(await openPageWithHeldChunks(markup));
    await mouse.click(app.tabs.item('b'));
    expect(app.routed).to.eql(['/b']);
    app.view.history.pushState(null, '', '/c');
    await app.deliver();
    app.expectCurrent('c');
  });
});

describe('navigation: the selection', () => {
  it('starts on the best match, with the source url', async () => {
    const links = linkTab('home', '/') + linkTab('mail', '/mail') + linkTab('sent', '/mail/sent');
    const app = await openApp('', links, '/mail/sent/42');
    app.expectCurrent('sent');
    app.tabs.expectIndicatorOn('sent');
    expect(app.view.changes).to.eql([{ value: 'sent', previous: '', source: 'url' }]);
  });

  it('follows pushState, replaceState, Back and Forward, without asking', async () => {
    const app = await openApp();
    await app.go('/b/1');
    app.expectCurrent('b');
    await app.go('/c?page=2', 'replaceState');
    app.expectCurrent('c');
    app.view.history.back();
    await eventually(() => app.expectCurrent('a'));
    app.view.history.forward();
    await eventually(() => app.expectCurrent('c'));
    expect(app.tabs.take('select')).to.eql([]);
    expect(app.tabs.take('change').map(({ source }) => source)).to.eql(Array(4).fill('url'));
  });

  it("follows a link's query and hash", async () => {
    const links = linkTab('all', '/x') + linkTab('open', '/x?is=open') + linkTab('faq', '/x#faq');
    const app = await openApp('', links, '/x?page=2&is=open');
    app.expectCurrent('open');
    await app.go('/x');
    app.expectCurrent('all');
    app.view.location.hash = 'faq';
    await eventually(() => app.expectCurrent('faq'));
  });

  it('is empty with no match', async () => {
    const app = await openApp('', linkTab('home', '/') + linkTabs('ab'));
    await app.go('/about');
    app.expectCurrent('');
    expect(app.tabs.take('change')).to.eql([{ value: '', previous: 'a', source: 'url' }]);
    expect(isVisible(app.tabs.part('indicator'))).to.be.false;
  });

  it('stays where it is if the router declines', async () => {
    const app = await openApp();
    app.link('b').addEventListener('click', (event) => event.preventDefault());
    await app.tabs.click('b');
    app.expectCurrent('a');
  });

  it("holds the page's value until the URL next changes", async () => {
    const app = await openApp('value="c"');
    app.expectCurrent('c');
    await app.tabs.set({ value: 'b' });
    await app.go('/a', 'replaceState');
    app.expectCurrent('b');
    await app.go('/a/1');
    app.expectCurrent('a');
    expect(app.routed).to.eql([]);
  });

  it('holds a value that the page sets along with the URL', async () => {
    const app = await openApp();
    app.view.history.pushState(null, '', '/compose');
    await app.tabs.set({ value: 'b' });
    app.expectCurrent('b');
    app.host.value = 'c';
    await app.go('/settings');
    app.expectCurrent('c');
  });

  it('follows links that arrive, change and leave', async () => {
    const app = await openApp('', linkTabs('ab'), '/c/1');
    app.host.insertAdjacentHTML('afterbegin', linkTabs('c'));
    await eventually(() => app.expectCurrent('c'));
    app.link('b').href = '/c/1';
    await eventually(() => app.expectCurrent('b'));
    app.tabs.item('b').remove();
    await eventually(() => app.expectCurrent('c'));
  });

  it('catches up with the URL after being away', async () => {
    const app = await openApp();
    app.host.remove();
    app.view.history.pushState(null, '', '/c');
    await app.host.updateComplete;
    app.view.document.body.append(app.host);
    await eventually(() => app.expectCurrent('c'));
  });
});

describe('navigation: the content', () => {
  it('shows the outlet whatever is selected, and slotted panels as always', async () => {
    const app = await openApp('', linkTabs('ab') + items('c') + panels('bc'));
    for (const [address, showing] of [
      ['/b', ['b']],
      ['/nowhere', []],
    ]) {
      await app.go(address);
      expect([isVisible(app.$('main')), app.tabs.showing]).to.eql([true, showing]);
    }
    await app.tabs.click('c');
    expect([addressOf(app.view), app.tabs.showing]).to.eql(['/nowhere', ['c']]);
  });

  it('shows what a router adds to the outlet', async () => {
    const app = await openApp();
    app.$('main').outerHTML = '<article>Next</article>';
    await eventually(() => expect(isVisible(app.$('article'))).to.be.true);
  });

  it('lets the page scroll, even under a bottom bar', async () => {
    const { host, view, $ } = await openApp('placement="bottom"');
    $('main').style.height = '2000px';
    view.scrollTo(0, 500);
    expect([host.scroller, view.scrollY]).to.eql(['page', 500]);
  });

  it('turns into a tab list and back', async () => {
    const app = await openApp();
    app.$('main').remove();
    await app.tabs.set({ navigation: false });
    expect([app.tabs.item('a').role, app.link('a').ariaCurrent]).to.eql(['tab', null]);
    await app.go('/b');
    await app.tabs.set({ navigation: true });
    app.expectCurrent('b');
    expect(app.tabs.item('a').role).to.be.null;
  });

  it('warns once of links without the attribute', async () => {
    await mount('', linkTabs('abc'));
    await eventually(() => expect(hasMessages()).to.be.true);
    expectOneMessage('navigation');
  });

  it('warns once of url-param, and ignores it', async () => {
    const app = await openApp('url-param="tab"', linkTabs('abc'), '/a?tab=c');
    app.expectCurrent('a');
    await app.tabs.click('b');
    expect(addressOf(app.view)).to.equal('/b');
    expectOneMessage('url-param', 'navigation');
  });
});
