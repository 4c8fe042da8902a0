// What `npm run test:screen-reader` hears rests on these.
import {
  eventually,
  expect,
  expectAccessible,
  focused,
  ICON,
  items,
  itWithDevtools,
  mount,
  panels,
  press,
  sleep,
} from '../support/index.js';

const descriptions = (elements) => elements.map((each) => each.getAttribute('aria-description'));

const hear = (tabs, words) => eventually(() => expect(tabs.announcement.trim()).to.equal(words));

const alertsOf = ({ host }) => [...host.shadowRoot.querySelectorAll('[role=alert]')];

const hearRefusal = (tabs) =>
  eventually(() =>
    expect(alertsOf(tabs).map((each) => each.textContent)).to.eql(["Tab a can't move further"]),
  );

/** The boxes that a screen reader would find as things of their own. */
const exposedIn = (root) =>
  [...root.querySelectorAll(':not(style, [role=none], [aria-hidden], [aria-hidden] *)')].filter(
    (each) => !['contents', 'none'].includes(getComputedStyle(each).display),
  );

describe('a spoken tab', () => {
  it('holds nothing but text, in a list that holds nothing but tabs', async () => {
    const tabs = await mount(
      '',
      `${items(60, { t2: 'badge="3" closable' })}
       <tab-item value="a" badge="dot">${ICON}A</tab-item>
       <tab-item value="b" disabled><b>B</b></tab-item>`,
    );
    const roots = [tabs.part('tablist'), ...tabs.items.map((item) => item.shadowRoot)];
    expect(roots.flatMap(exposedIn).map((each) => each.outerHTML)).to.eql([]);
  });

  it('has unseen content when it is an icon alone, in either slot', async () => {
    const tabs = await mount(
      '',
      `<tab-item value="a" aria-label="Apple">${ICON}</tab-item>
       <tab-item value="b" aria-label="Banana"><svg width="20" height="20"></svg></tab-item>`,
    );
    for (const { shadowRoot, ariaLabel } of tabs.items) {
      const name = shadowRoot.querySelector('.name');
      expect([name.textContent, name.checkVisibility(), name.offsetWidth]).to.eql([
        ariaLabel,
        true,
        0,
      ]);
      const isFirefox = navigator.userAgent.includes('Firefox');
      expect(shadowRoot.querySelector('[role=group]').checkVisibility()).to.equal(!isFirefox);
    }
    await expectAccessible(tabs.host);
  });

  it('has a space before its badge in Firefox, which adds none', async () => {
    const tabs = await mount('', items('a', { a: 'badge="3"' }));
    const { content } = getComputedStyle(tabs.itemPart('a', 'badge'), '::before');
    expect(content.endsWith('/ " "')).to.equal(navigator.userAgent.includes('Firefox'));
  });

  it('is described by its section and how to close it, as they change', async () => {
    const tabs = await mount(
      '',
      items('abcd', { b: 'closable', c: 'section="S" closable', d: 'closable disabled' }),
    );
    const hint = 'Press Delete to close';
    expect(descriptions(tabs.items)).to.eql([null, hint, `S, ${hint}`, null]);
    tabs.item('a').closable = true;
    tabs.item('b').closable = false;
    tabs.item('c').section = 'T';
    await tabs.settle();
    await tabs.set({ labels: { closeHint: 'Suppr' } });
    expect(descriptions(tabs.items)).to.eql(['Suppr', null, 'T, Suppr', null]);
    const item = tabs.item('c');
    item.remove();
    await tabs.settle();
    expect(descriptions([item])).to.eql([null]);
  });

  it("keeps the page's own description", async () => {
    const tabs = await mount(
      '',
      items('ab', { a: 'closable aria-description="Mine"', b: 'closable' }),
    );
    tabs.item('b').setAttribute('aria-description', 'Later');
    tabs.item('a').closable = false;
    await tabs.click('b');
    expect(descriptions(tabs.items)).to.eql(['Mine', 'Later']);
  });

  it('is described on its link', async () => {
    const tabs = await mount(
      'navigation',
      '<tab-item badge="3" section="S" closable><a href="#a">A</a></tab-item>',
    );
    await eventually(() =>
      expect(descriptions([tabs.item('A'), tabs.host.querySelector('a')])).to.eql([
        null,
        '3, S, Press Delete to close',
      ]),
    );
  });

  it('hands focus to a named list when it is the last to close', async () => {
    const tabs = await mount('', items('a', { a: 'closable' }));
    tabs.host.addEventListener('tab-close', () => tabs.item('a').remove());
    tabs.item('a').focus();
    await press('Delete');
    await eventually(() =>
      expect([focused().role, focused().ariaLabel]).to.eql(['group', 'No tabs']),
    );
  });
});

describe('a spoken More menu', () => {
  async function reachMore() {
    const tabs = await mount('overflow="more" max-tabs="3"', items('abcd', { d: 'section="S"' }));
    await eventually(() => expect(tabs.bar).to.eql([...'ab']));
    tabs.item('a').focus();
    await press('Tab');
    return tabs;
  }

  it('takes its tabs out of the page while its button has the focus', async () => {
    const tabs = await reachMore();
    const slotted = () => tabs.items.filter((item) => item.assignedSlot).length;
    await eventually(() => expect(slotted()).to.equal(2));
    await press('Shift+Tab');
    await eventually(() => expect(slotted()).to.equal(4));
  });

  it("leaves a section's name to its group", async () => {
    const tabs = await reachMore();
    await press('Enter');
    await eventually(() => expect(tabs.menu).to.eql([...'cd']));
    expect(descriptions([tabs.item('d')])).to.eql([null]);
  });

  itWithDevtools("lends the screen reader's focus after a choice, on Linux", async function () {
    if (!navigator.userAgent.includes('X11')) this.skip();
    const tabs = await reachMore();
    await press('Enter');
    await eventually(() => expect(focused().value).to.equal('c'));
    const item = tabs.item('c');
    const lentTo = new Set();
    new MutationObserver(() => lentTo.add(item.ariaActiveDescendantElement?.value)).observe(item, {
      attributeFilter: ['aria-activedescendant'],
    });
    await press('Enter');
    await eventually(() => expect([...lentTo]).to.eql(['a', undefined]));
    expect([focused().value, item.role]).to.eql(['c', 'tab']);
  });
});

describe('an announcement', () => {
  async function mountMovable(extra) {
    const tabs = await mount('reorderable', items('abc', extra) + panels('abc'));
    tabs.item('a').focus();
    return tabs;
  }

  it('tells of a move that is blocked by an end, each time', async () => {
    const tabs = await mountMovable();
    await press('Shift+ArrowLeft');
    await hearRefusal(tabs);
    const [first] = alertsOf(tabs);
    await press('Shift+Home');
    await hearRefusal(tabs);
    expect(first.isConnected).to.be.false;
    await press('Tab');
    expect(alertsOf(tabs).length).to.equal(0);
  });

  for (const [cause, extra] of [
    ['being fixed', { a: 'fixed' }],
    ['a section', { a: 'section="S"' }],
    ['the page'],
  ]) {
    it(`tells of a move that is blocked by ${cause}`, async () => {
      const tabs = await mountMovable(extra);
      if (!extra) tabs.veto('reorder');
      await press('Shift+ArrowRight');
      await hearRefusal(tabs);
    });
  }

  it('goes when focus moves on, and by itself', async () => {
    const tabs = await mountMovable();
    await press('Shift+ArrowRight');
    await hear(tabs, 'Tab a moved to position 2 of 3');
    await press('Tab');
    expect(tabs.announcement).to.equal('');
    tabs.item('a').focus();
    await press('Shift+ArrowRight');
    await hear(tabs, 'Tab a moved to position 3 of 3');
    await hear(tabs, '');
  });

  for (const [title, words] of [
    ['tells of Reset', 'Tabs were reset'],
    ["doesn't tell of a refused Reset", ''],
  ]) {
    it(title, async () => {
      const tabs = await mount('customizable');
      await tabs.set({ order: [...'cba'] });
      if (!words) tabs.veto('reorder');
      await tabs.click(tabs.part('edit-button'));
      await eventually(() => tabs.part('editor').querySelector('footer button').focus());
      await press('Enter');
      expect(tabs.announcement).to.equal(words);
    });
  }

  it('tells of a held switch, until it ends', async () => {
    const tabs = await mount();
    const { promise, resolve } = Promise.withResolvers();
    tabs.host.addEventListener('tab-select', (event) => event.waitUntil(promise));
    await tabs.click('b');
    await hear(tabs, 'Waiting');
    resolve();
    await eventually(() => tabs.expectSelected('b'));
    expect(tabs.announcement).to.equal('');
  });

  it('says nothing of a short hold', async () => {
    const tabs = await mount();
    const heard = [];
    tabs.host.addEventListener('tab-select', (event) =>
      event.waitUntil(sleep(100).then(() => heard.push(tabs.announcement))),
    );
    // The first hold may be over before its code arrives.
    await tabs.click('b');
    await eventually(() => tabs.expectSelected('b'));
    await tabs.click('c');
    await eventually(() => tabs.expectSelected('c'));
    await sleep(200);
    expect([...heard, tabs.announcement]).to.eql(['', '', '']);
  });
});
