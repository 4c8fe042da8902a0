import {
  emulate,
  eventually,
  expect,
  finger,
  focused,
  hostMarkup,
  items,
  itWith,
  itWithDevtools,
  mount,
  mountMarkup,
  mouse,
  openPage,
  panels,
  pointIn,
  press,
  templates,
} from '../support/index.js';
import { BOOTSTRAP, FOCUS_TRAP, openWith, tabStops } from './neighbours.js';

const field = (value) => `<input id="in-${value}" aria-label="${value}">`;

describe('a focus trap', () => {
  const two = (kind) => hostMarkup('', items('ab') + kind('ab', field));
  const trapped = (host) =>
    `<button>Before</button><div id="trap"><button id="first">First</button>${host}</div><button>After</button>`;

  async function expectWrapping({ view, tabs, $ }) {
    await tabs.click('b');
    await tabs.click('a');
    await tabs.click($('#in-a'));
    await press('Tab');
    expect(view.document.activeElement.id).to.equal('first');
    await press('Shift+Tab');
    expect(view.document.activeElement.id).to.equal('in-a');
  }

  for (const [name, kind] of Object.entries({ panels, templates })) {
    for (const getShadowRoot of [false, true]) {
      it(`wraps past visited ${name}, ${getShadowRoot ? 'reading' : 'ignoring'} shadow roots`, async () => {
        const page = await openWith(FOCUS_TRAP, trapped(two(kind)));
        page.view.focusTrap
          .createFocusTrap('#trap', { tabbableOptions: { getShadowRoot } })
          .activate();
        await expectWrapping(page);
      });
    }
  }

  it('wraps in a Bootstrap modal', async () => {
    const page = await openWith(
      BOOTSTRAP,
      `<button>Before</button><div class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content"><button id="first">First</button>${two(panels)}</div></div></div><button>After</button>`,
    );
    new page.view.bootstrap.Modal(page.$('.modal')).show();
    await page.tabs.settle();
    await page.tabs.click('b');
    await page.tabs.click('a');
    await page.tabs.click(page.$('#in-a'));
    await press('Tab');
    expect(page.view.document.activeElement.id).to.equal('first');
  });

  itWith('hidden="until-found"')('leaves hidden panels searchable after a Tab key', async () => {
    const tabs = await mountMarkup(
      `<a href="#:~:text=Needle">Go</a>${hostMarkup('', items('ab') + panels('a', field) + panels('b', () => 'Needle'))}`,
    );
    await tabs.visit('b', 'a');
    await tabs.click('a');
    await press('Tab');
    await tabs.click(document.querySelector('a'));
    await eventually(() => tabs.expectSelected('b'));
  });
});

describe('focus in a panel that is hidden', () => {
  const WAYS = {
    'setting value': (tabs) => (tabs.host.value = 'a'),
    'hiding its tab': (tabs) => (tabs.item('b').hidden = true),
    'removing its tab': (tabs) => tabs.item('b').remove(),
    hiddenTabs: (tabs) => (tabs.host.hiddenTabs = ['b']),
  };
  const step = (value) => `${field(value)}<button>Previous</button>`;

  for (const [kind, attributes] of [
    [panels, ''],
    [panels, 'max-panels="1"'],
    [templates, 'max-panels="1"'],
  ]) {
    for (const [way, hide] of Object.entries(WAYS)) {
      it(`goes to the new one after ${way}, ${kind === panels ? 'plain' : 'template'} ${attributes}`, async () => {
        const tabs = await mountMarkup(
          `${hostMarkup(`value="b" ${attributes}`, items('ab') + kind('ab', step))}<button>After</button>`,
        );
        const previous = tabs.panel('b').querySelector('button');
        previous.onclick = () => hide(tabs);
        previous.focus();
        await press('Enter');
        await tabs.settle();
        expect(tabs.host.matches(':focus-within'), 'focus is in the host').to.be.true;
        expect(focused().localName).not.to.equal('tab-item');
        if (focused().id !== 'in-a') await press('Tab');
        expect(focused().id).to.equal('in-a');
      });
    }
  }

  it('stays where the page put it, in the new panel or outside', async () => {
    const tabs = await mountMarkup(hostMarkup('', items('ab') + panels('ab', step)) + field('out'));
    await tabs.click(document.querySelector('#in-a'));
    tabs.host.value = 'b';
    document.querySelector('#in-out').focus();
    await tabs.settle();
    expect(focused().id).to.equal('in-out');

    await tabs.click(document.querySelector('#in-b'));
    await tabs.visit('a');
    document.querySelector('#in-a').focus();
    await tabs.settle();
    expect(focused().id).to.equal('in-a');
  });
});

describe('a tab that CSS hides', () => {
  const mountWith = (rule, attributes, extra, spec = 'abc') =>
    mountMarkup(
      `<style>.gone { ${rule} }</style>${hostMarkup(attributes, items(spec, extra) + panels(spec, () => '<p style="height:200px">Text</p>'))}`,
    );
  const GONE = 'class="gone"';
  const mountGone = (...rest) => mountWith('display: none', ...rest);

  for (const rule of ['display: none', 'display: none !important', 'visibility: hidden']) {
    it(`is passed over by the arrows, with ${rule}`, async () => {
      const tabs = await mountWith(rule, '', { b: GONE });
      await tabs.click('a');
      for (const [key, value] of [
        ['ArrowRight', 'c'],
        ['ArrowLeft', 'a'],
      ]) {
        await press(key);
        await tabs.settle();
        tabs.expectSelected(value);
        expect([focused().value, tabStops(tabs)]).to.eql([value, [value]]);
      }
    });
  }

  it('is passed over by Home and End', async () => {
    const tabs = await mountGone('value="b"', { a: GONE, d: GONE }, 'abcd');
    await tabs.click('b');
    await press('End');
    expect(tabs.host.value).to.equal('c');
    await press('Home');
    expect(tabs.host.value).to.equal('b');
  });

  it('is passed over when the selected tab is removed', async () => {
    const tabs = await mountGone('', { b: GONE });
    tabs.item('a').remove();
    await tabs.settle();
    tabs.expectSelected('c');
  });

  it('is not the default', async () => {
    const tabs = await mountGone('', { a: GONE });
    tabs.expectSelected('b');
  });

  it('leaves the bar a tab stop when it is the selected one', async () => {
    const tabs = await mountMarkup(
      `<style>.gone { display: none }</style>${field('before')}${hostMarkup('', items('abc'))}`,
    );
    tabs.item('a').className = 'gone';
    await tabs.click(document.querySelector('#in-before'));
    await press('Tab');
    expect(focused().value).to.equal('b');
  });

  itWithDevtools('is passed over by a swipe', async () => {
    await emulate.touch();
    const tabs = await mountGone('swipe style="width:400px"', { b: GONE });
    await finger.swipe(pointIn(tabs.host, 0.8), pointIn(tabs.host, 0.2));
    await eventually(() => tabs.expectSelected('c'));
  });

  it('takes no place in a bar with More', async () => {
    const tabs = await mountGone('overflow="more" max-tabs="3"', { b: GONE }, 'abcd');
    await eventually(() => expect(tabs.bar).to.eql([...'acd']));
  });

  it('is passed over by the arrows in More', async () => {
    const tabs = await mountGone('overflow="more" max-tabs="3"', { d: GONE }, 'abcde');
    await tabs.openMore();
    tabs.item('c').focus();
    await press('ArrowDown');
    expect(focused().value).to.equal('e');
  });

  it('is reached again once it shows', async () => {
    const tabs = await mountGone('', { b: GONE });
    tabs.item('b').className = '';
    await tabs.click('a');
    await press('ArrowRight');
    expect(tabs.host.value).to.equal('b');
  });

  it("isn't confused with a tab of a host that is hidden whole", async () => {
    const tabs = await mountGone(GONE, {});
    tabs.item('a').remove();
    await tabs.settle();
    expect(tabs.host.value).to.equal('b');
  });
});

describe('controls in a label', () => {
  const TEXT = 'Some words to select';
  for (const [name, control] of Object.entries({
    input: `<input value="${TEXT}">`,
    textarea: `<textarea rows="1">${TEXT}</textarea>`,
    'editable span': `<span contenteditable>${TEXT}</span>`,
  })) {
    it(`selects the text of its ${name} in a reorderable bar`, async () => {
      const tabs = await mount(
        'reorderable',
        `<tab-item value="a">${control}</tab-item>${items('bc')}`,
      );
      const editor = tabs.item('a').firstElementChild;
      await mouse.drag(pointIn(editor, 0.05), tabs.item('c'));
      await tabs.settle();
      expect(tabs.bar).to.eql([...'abc']);
      const length = editor.isContentEditable
        ? `${getSelection()}`.length
        : editor.selectionEnd - editor.selectionStart;
      expect(length).to.be.above(5);
    });
  }

  it('slides a range in a reorderable bar', async () => {
    const tabs = await mount(
      'reorderable',
      `<tab-item value="a"><input type="range" value="0"></tab-item>${items('bc')}`,
    );
    const range = tabs.item('a').firstElementChild;
    await mouse.drag(pointIn(range, 0.05), tabs.item('c'));
    await tabs.settle();
    expect([tabs.bar, range.value]).to.eql([[...'abc'], '100']);
  });

  for (const [name, control] of Object.entries({
    link: '<a href="#went" id="control">Go</a>',
    button: `<button id="control" onclick="location.hash = 'went'">Go</button>`,
    checkbox: `<input type="checkbox" id="control" onchange="location.hash = 'went'">`,
  })) {
    it(`does nothing with a ${name} in a disabled tab, until it is enabled`, async () => {
      const { view, tabs, $ } = await openPage(
        hostMarkup('', `${items('a')}<tab-item value="b" disabled>Tab ${control}</tab-item>`) +
          field('after'),
      );
      await tabs.click($('#control'));
      expect(view.location.hash).to.equal('');
      await tabs.click('a');
      await press('Tab');
      expect(view.document.activeElement.id).to.equal('in-after');

      tabs.item('b').disabled = false;
      await tabs.settle();
      await tabs.click($('#control'));
      await eventually(() => expect(view.location.hash).to.equal('#went'));
    });
  }
});
