import { iconItems } from '../support/bars.js';
import {
  eventually,
  expect,
  hostMarkup,
  isVisible,
  items,
  moduleScript,
  openPage,
  panels,
  press,
  rectOf,
} from '../support/index.js';

/** Opens a page from which these members of the platform have been taken. */
function openWithout(members, body) {
  const script = members.map((member) => `delete ${member};`).join('');
  return openPage(body, { head: `<script>${script}</script>${moduleScript()}` });
}

describe('without ARIA element references', () => {
  const REFERENCES = ['Element.prototype.ariaLabelledByElements'];
  const HEADINGS = '<h1 id="my">My</h1><h2 id="mail">mail</h2>';

  for (const [part, mode] of [
    ['tablist', ''],
    ['bar', 'navigation'],
  ]) {
    it(`aria-labelledby names the ${part}`, async () => {
      const host = `<tab-host ${mode} aria-labelledby="my gone mail">${items('a')}</tab-host>`;
      const { tabs } = await openWithout(REFERENCES, HEADINGS + host);
      expect(tabs.part(part).getAttribute('aria-label')).to.equal('My mail');
    });
  }

  it("a tab's aria-labelledby names its panel", async () => {
    const children = items('a', { a: 'aria-labelledby="mail"' }) + panels('a');
    const { tabs } = await openWithout(REFERENCES, HEADINGS + hostMarkup('', children));
    expect(tabs.panel('a').getAttribute('aria-label')).to.equal('mail');
  });
});

describe('without URL.canParse', () => {
  const LINKS = `<tab-item value="a" match="http://[ #/other"><a href="#/a">A</a></tab-item>
    <tab-item value="b"><a href="#/b">B</a></tab-item>`;
  const open = (attributes) =>
    openWithout(['URL.canParse', 'URL.parse'], hostMarkup(`navigation ${attributes}`, LINKS));

  it('match selects its tab', async () => {
    const { view, tabs, host } = await open('');
    await tabs.click('b');
    view.location.hash = '#/other';
    await eventually(() => expect(host.value).to.equal('a'));
  });

  it('remember returns to where a tab was left', async () => {
    const { view, tabs } = await open('remember');
    await tabs.click('b');
    view.location.hash = '#/b/42';
    await tabs.settle();
    await tabs.click('a');
    await tabs.click('b');
    await eventually(() => expect(view.location.hash).to.equal('#/b/42'));
  });
});

describe('without checkVisibility', () => {
  it('Edit opens, and closes when the host is hidden', async () => {
    const host = hostMarkup('customizable', items('abc'));
    const { tabs } = await openWithout(['Element.prototype.checkVisibility'], host);
    await tabs.click(tabs.part('edit-button'));
    const dialog = tabs.part('editor');
    expect(dialog.open).to.be.true;
    tabs.host.hidden = true;
    await eventually(() => expect(dialog.open).to.be.false);
  });
});

describe('without popovers', () => {
  const POPOVERS = ['HTMLElement.prototype.showPopover', 'HTMLElement.prototype.hidePopover'];

  it('More floats under its button, and moves nothing', async () => {
    const host = hostMarkup('overflow="more" max-tabs="3"', items('abcde') + panels('abcde'));
    const { tabs } = await openWithout(POPOVERS, host);
    const before = rectOf(tabs.panel('a')).top;
    await tabs.openMore();
    expect(rectOf(tabs.panel('a')).top).to.equal(before);
    expect(rectOf(tabs.part('menu')).top).to.be.closeTo(rectOf(tabs.part('bar')).bottom, 8);
    await tabs.click('e');
    tabs.expectSelected('e');
  });

  it("the raised button's menu shows only while it is open", async () => {
    const buttons = '<button slot="bar-action">+</button><button slot="bar-menu">Note</button>';
    const host = hostMarkup('placement="bottom" style="height: 400px"', iconItems('ab') + buttons);
    const { tabs, $ } = await openWithout(POPOVERS, host);
    const [action, entry] = [$('[slot=bar-action]'), $('[slot=bar-menu]')];
    expect(isVisible(entry)).to.be.false;
    await tabs.click(action);
    await eventually(() => expect(rectOf(entry).bottom).to.be.within(250, rectOf(action).top));
    await press('Escape');
    expect(isVisible(entry)).to.be.false;
  });
});
