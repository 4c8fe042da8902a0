import {
  emulate,
  eventually,
  expect,
  finger,
  focused,
  frames,
  hostMarkup,
  items,
  itWithDevtools,
  itWithMiddleButton,
  mount,
  mountMarkup,
  mouse,
  openPage,
  panels,
  pointIn,
  press,
  rectOf,
  sleep,
  templates,
  type,
} from '../support/index.js';

const block = (height) => `<div style="height:${height}px">Text</div>`;

describe('a click in a panel', () => {
  const KINDS = {
    'a plain panel': (content) => hostMarkup('', items('a') + panels('a', () => content)),
    'a template': (content) => hostMarkup('', items('a') + templates('a', () => content)),
    'a panel whose box has the role': (content) =>
      hostMarkup('', `${items('a')}<form slot="a">${content}</form>`),
    'a nested host': (content) =>
      hostMarkup('', items('x') + panels('x', () => KINDS['a plain panel'](content))),
  };

  for (const [kind, around] of Object.entries(KINDS)) {
    it(`lets PageDown scroll the box that was clicked, in ${kind}`, async () => {
      const box = `<div id="box" style="height:150px;overflow:auto">${block(2000)}</div>`;
      const { view, tabs, $ } = await openPage(around(box) + block(3000));
      await tabs.click($('#box'));
      await press('PageDown');
      await eventually(() => expect($('#box').scrollTop).to.be.above(50));
      expect(view.scrollY).to.equal(0);
    });

    it(`lets Tab go on from the text that was clicked, in ${kind}`, async () => {
      const tabs = await mountMarkup(
        around('<input id="first"><p><span id="text">Some text</span></p><input id="second">'),
      );
      await tabs.click(document.querySelector('#text'));
      await press('Tab');
      expect(focused().id).to.equal('second');
    });
  }

  it('leaves a panel of plain text within reach of Tab', async () => {
    const tabs = await mount();
    await tabs.click(tabs.panel('a'));
    expect(focused().localName).to.equal('body');
    tabs.item('a').focus();
    await press('Tab');
    expect(focused().slot).to.equal('a');
  });

  it("focuses a panel that has the page's own tabindex", async () => {
    const tabs = await mount('', `${items('a')}<div slot="a" tabindex="0">Text</div>`);
    await tabs.click(tabs.panel('a'));
    expect(focused().slot).to.equal('a');
  });
});

describe('a bar that reaches past the window', () => {
  const low = (attributes) =>
    openPage(block(300) + hostMarkup(attributes, items(10) + panels(10)) + block(1000));

  function expectFocusInWindow(view, value) {
    const item = focused(view.document);
    expect(item.value).to.equal(value);
    expect(rectOf(item).top).to.be.at.least(-1);
    expect(rectOf(item).bottom).to.be.at.most(view.innerHeight + 1);
  }

  for (const extra of ['', 'activation="manual"', 'scroller="panel" style="height:300px"']) {
    it(`follows the arrows ${extra}`, async () => {
      const { view, tabs } = await low(`placement="start" ${extra}`);
      await tabs.click('t1');
      await press(...Array(7).fill('ArrowDown'));
      await tabs.settle();
      expectFocusInWindow(view, 't8');
      tabs.expectInView('t8');
    });
  }

  it('follows a tab that keys move', async () => {
    const { view, tabs } = await low('placement="start" reorderable');
    await tabs.click('t1');
    await press('Shift+End');
    await tabs.settle();
    expectFocusInWindow(view, 't1');
  });

  it('comes back for a key after the user scrolled away', async () => {
    const { view, tabs } = await low('');
    await tabs.click('t1');
    view.scrollTo(0, 800);
    await press('ArrowRight');
    expectFocusInWindow(view, 't2');
  });

  it('scrolls nothing for a click or a script', async () => {
    const { view, tabs } = await low('placement="start"');
    await tabs.click('t2');
    await tabs.set({ value: 't10' });
    expect(view.scrollY).to.equal(0);
  });

  it('scrolls nothing for a key in a sticky bar, whatever the scroll-padding', async () => {
    const { view, tabs } = await openPage(
      '<style>html { scroll-padding-top: 100px }</style>' +
        hostMarkup('sticky activation="manual"', items('ab') + panels('ab', () => block(3000))),
    );
    view.scrollTo(0, 500);
    await tabs.settle();
    tabs.item('a').focus({ preventScroll: true });
    await press('ArrowRight');
    expect([focused(view.document).value, view.scrollY]).to.eql(['b', 500]);
  });
});

describe('focus that the page moves while More is open', () => {
  async function openMore() {
    const tabs = await mountMarkup(
      `<input id="field">${hostMarkup('overflow="more" max-tabs="3"', items('abcde') + panels('abcde'))}`,
    );
    await tabs.openMore();
    return { tabs, field: document.querySelector('#field') };
  }

  async function expectTypingIn({ tabs, field }) {
    await tabs.settle();
    await type('x');
    expect([field.value, tabs.menu]).to.eql(['x', []]);
  }

  const CHOICES = { click: (tabs) => tabs.click('c'), Enter: () => press('Enter') };
  for (const [input, choose] of Object.entries(CHOICES)) {
    for (const event of ['tab-select', 'tab-change']) {
      it(`stays where a ${event} listener put it, after ${input}`, async () => {
        const page = await openMore();
        page.tabs.host.addEventListener(event, () => page.field.focus());
        await choose(page.tabs);
        await expectTypingIn(page);
        page.tabs.expectSelected('c');
      });
    }
  }

  it('stays there if the page refuses the switch', async () => {
    const page = await openMore();
    page.tabs.veto('select');
    page.tabs.host.addEventListener('tab-select', () => page.field.focus());
    await page.tabs.click('c');
    await expectTypingIn(page);
  });

  it('closes the menu, and stays there through an update', async () => {
    const page = await openMore();
    page.field.focus();
    await eventually(() => expect(page.tabs.menu).to.eql([]));
    page.tabs.item('a').badge = 2;
    await expectTypingIn(page);
  });

  itWithDevtools("doesn't let the second click of a double one take it", async () => {
    const page = await openMore();
    page.tabs.host.addEventListener('tab-select', () => page.field.focus());
    await mouse.clicks(page.tabs.item('c'), 2);
    await expectTypingIn(page);
  });
});

describe('focus that no tab could hold', () => {
  for (const property of ['disabled', 'hidden']) {
    it(`returns to the selected tab once the tabs are no longer ${property}`, async () => {
      const tabs = await mount();
      await tabs.click('b');
      for (const state of [true, false]) {
        for (const item of tabs.items) item[property] = state;
        await tabs.settle();
      }
      const { value } = tabs.host;
      expect(focused().value).to.equal(value);
      await press('ArrowRight');
      expect(tabs.host.value).to.equal({ a: 'b', b: 'c' }[value]);
    });
  }

  it('goes to a tab that is added after the last one closed', async () => {
    const tabs = await mount('', items('a'));
    await tabs.click('a');
    tabs.item('a').remove();
    await tabs.settle();
    tabs.host.insertAdjacentHTML('beforeend', items('b'));
    await tabs.settle();
    expect(focused().value).to.equal('b');
  });
});

describe('a middle click in a closable tab', () => {
  const FIELDS = ['<input>', '<textarea></textarea>', '<span contenteditable><b>Name</b></span>'];
  for (const field of FIELDS) {
    itWithMiddleButton(`is left to ${field}`, async () => {
      const tabs = await mount('', `<tab-item value="a" closable><i>Tab</i> ${field}</tab-item>`);
      const [text, control] = tabs.item('a').children;
      await mouse.click(control, 'middle');
      expect([tabs.take('close'), focused() === control]).to.eql([[], true]);
      await mouse.click(text, 'middle');
      expect(tabs.take('close')).to.eql([{ value: 'a' }]);
    });
  }
});

describe('a long press that fires contextmenu', () => {
  const PAGES = {
    'cancels it': [(event) => event.preventDefault(), 'abc'],
    'stops it': [(event) => event.stopPropagation(), 'abc'],
    'only hears it': [() => {}, 'bca'],
  };
  for (const [what, [listener, order]] of Object.entries(PAGES)) {
    itWithDevtools(`leaves the order ${order} if the page ${what}`, async () => {
      await emulate.touch();
      const tabs = await mount('reorderable');
      const end = pointIn(tabs.item('c'), 0.9);
      tabs.host.addEventListener('contextmenu', listener);
      await finger.hold(tabs.item('a'));
      // Android fires this by itself; desktop Chromium's touch emulation doesn't.
      const event = new PointerEvent('contextmenu', { bubbles: true, cancelable: true });
      tabs.item('a').dispatchEvent(event);
      await frames();
      await finger.glide(end);
      await finger.up();
      await tabs.settle();
      expect([tabs.bar.join(''), event.defaultPrevented]).to.eql([order, what !== 'stops it']);
    });
  }
});

describe('the last tab of a long bar', () => {
  it('leaves its neighbour in view when Edit hides it, with motion on', async () => {
    const tabs = await mount('customizable style="width:390px"', items(11) + panels(11));
    await tabs.set({ value: 't11' });
    await tabs.click(tabs.part('edit-button'));
    const box = [...tabs.part('editor').querySelectorAll('input')].at(-1);
    box.scrollIntoView();
    await mouse.click(box);
    // Not `settle`, which would finish the animations.
    await sleep(900);
    tabs.expectSelected('t10');
    tabs.expectInView('t10');
  });
});
