import {
  eventually,
  expect,
  focused,
  hostMarkup,
  items,
  itWith,
  mount,
  mountMarkup,
  openPage,
  panels,
  Tabs,
  type,
} from '../support/index.js';

const inB = (content) => hostMarkup('', items('ab') + panels('a') + panels('b', () => content));

describe('a text fragment', () => {
  const AROUND = {
    'two hosts': (word) => inB(inB(word)),
    'three hosts': (word) => inB(inB(inB(word))),
    'a closed <details> around a host': (word) =>
      `<details><summary>More</summary>${inB(word)}</details>`,
    'a closed <details> between two hosts': (word) =>
      inB(`<details><summary>More</summary>${inB(word)}</details>`),
    'hidden="until-found" around a host': (word) => `<div hidden="until-found">${inB(word)}</div>`,
  };
  for (const [index, [name, around]] of Object.entries(AROUND).entries()) {
    itWith('hidden="until-found"')(`opens ${name}`, async () => {
      const word = `Needle${index}`;
      const outer = await mountMarkup(
        `<a href="#:~:text=${word}">Go</a>${around(`<b>${word}</b>`)}`,
      );
      const hosts = [...document.querySelectorAll('tab-host')];
      for (const value of 'ba') for (const host of hosts) await new Tabs(host).set({ value });
      await outer.click(document.querySelector('a'));
      await eventually(() => {
        expect(hosts.map((host) => host.value)).to.eql(hosts.map(() => 'b'));
        expect(document.querySelector('b').checkVisibility()).to.be.true;
      });
    });
  }
});

describe("a fragment's target", () => {
  const CASES = [
    ['top', '<input name="top">', 'a'],
    ['x', '<input name="x">', 'a'],
    ['x', '<iframe name="x"></iframe>', 'a'],
    ['x', '<a name="x">Anchor</a>', 'b'],
    ['top', '<h2 id="top">Title</h2>', 'b'],
    ['x', '<a name="x">Anchor</a>', 'b', '<input name="x">'],
    ['x', '<a name="x">Anchor</a>', 'a', '<p id="x">Text</p>'],
    ['a%20b', '<p id="a%20b">Text</p>', 'b'],
    ['a%20b', '<p id="a b">Text</p>', 'a', '<p id="a%20b">Text</p>'],
  ];
  for (const [fragment, content, value, before = ''] of CASES) {
    it(`${value === 'b' ? 'is' : 'is not'} ${content} for #${fragment} ${before}`, async () => {
      const body = `<a id="go" href="#${fragment}">Go</a>${before}${inB(content)}`;
      const { tabs, view, $ } = await openPage(body);
      await tabs.click($('#go'));
      await eventually(() => expect(view.location.hash).to.equal(`#${fragment}`));
      await tabs.settle();
      tabs.expectSelected(value);
      view.frameElement.remove();
      (await openPage(body, { suffix: `#${fragment}` })).tabs.expectSelected(value);
    });
  }
});

describe('a form that is a panel', () => {
  const NAMES = [
    'slot',
    'localName',
    'id',
    'role',
    'hidden',
    'tabIndex',
    'parentNode',
    'parentElement',
    'assignedSlot',
    'nextElementSibling',
    'nextSibling',
    'firstElementChild',
    'children',
    'getAttribute',
    'hasAttribute',
    'setAttribute',
    'removeAttribute',
    'querySelector',
    'querySelectorAll',
    'contains',
    'matches',
    'focus',
    'scrollTop',
    'shadowRoot',
  ];
  for (const name of NAMES) {
    it(`works with a field named ${name}`, async () => {
      const form = `<form slot="b"><input name="${name}" required></form>`;
      const tabs = await mount(
        'max-panels="1" scroller="panel" style="height:200px"',
        items('abc') + panels('a') + form + panels('c'),
      );
      const [field, last] = ['input', '[slot=c]'].map((selector) =>
        tabs.host.querySelector(selector),
      );
      await tabs.click('b');
      expect(field.checkVisibility(), 'the form shows').to.be.true;
      await tabs.click('c');
      expect([field.checkVisibility(), last.checkVisibility()]).to.eql([false, true]);
      field.form.reportValidity();
      await eventually(() => expect([tabs.host.value, focused() === field]).to.eql(['b', true]));
      await type('draft');
      await tabs.click('a');
      expect(tabs.host.alive).to.include('b');
    });
  }

  for (const name of ['parentNode', 'parentElement', 'assignedSlot', 'host']) {
    it(`keeps a template's draft from a form with a field named ${name}`, async () => {
      const tabs = await mount(
        'max-panels="1"',
        `${items('ab')}<template slot="a"><form><input name="${name}"></form></template>`,
      );
      await tabs.click(tabs.host.querySelector('input'));
      await type('draft');
      await tabs.click('b');
      await tabs.click('a');
      expect(tabs.host.querySelector('input').value).to.equal('draft');
    });
  }
});
