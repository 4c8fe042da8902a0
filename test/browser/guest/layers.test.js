import {
  eventually,
  expect,
  hostMarkup,
  isVisible,
  items,
  mount,
  mouse,
  openPage,
  panels,
  pointIn,
  press,
  Tabs,
  templates,
  type,
} from '../support/index.js';
import { ACTION_MENU, BOOTSTRAP, FOCUS_TRAP, isOnTop, openWith } from './neighbours.js';

const showing = (element) => !!element && isVisible(element);

const OUTER = {
  'a Bootstrap modal': {
    head: BOOTSTRAP,
    around: (host) =>
      `<div id="layer" class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">${host}</div></div></div>`,
    open: (view, layer) => new view.bootstrap.Modal(layer).show(),
  },
  'a dialog': {
    around: (host) => `<dialog id="layer" style="width:500px">${host}</dialog>`,
    open: (view, layer) => layer.showModal(),
  },
  'a popover': {
    around: (host) => `<div id="layer" popover style="width:500px">${host}</div>`,
    open: (view, layer) => layer.showPopover(),
  },
  'a focus trap': {
    head: FOCUS_TRAP,
    around: (host) => `<div id="layer"><button>First</button>${host}</div>`,
    open: (view, layer) =>
      view.focusTrap
        .createFocusTrap(layer, { onDeactivate: () => (layer.hidden = true) })
        .activate(),
  },
};

const INNER = {
  More: {
    attributes: 'overflow="more" max-tabs="3"',
    opener: (tabs) => tabs.part('more-button'),
    layer: (tabs) => tabs.part('menu'),
  },
  'the action menu': {
    attributes: 'placement="bottom" style="height:250px"',
    children: ACTION_MENU,
    opener: (tabs) => tabs.panel('bar-action'),
    layer: (tabs) => tabs.panel('bar-menu'),
  },
  Edit: {
    attributes: 'customizable',
    opener: (tabs) => tabs.part('edit-button'),
    layer: (tabs) => tabs.part('editor'),
  },
};

describe('Escape', () => {
  async function openInside({ head = '', around, open }, attributes, children = '') {
    const page = await openWith(head, around(hostMarkup(attributes, items('abcd') + children)));
    open(page.view, page.$('#layer'));
    await page.tabs.settle();
    return page;
  }

  for (const [outerName, outer] of Object.entries(OUTER)) {
    for (const [name, { attributes, children, opener, layer }] of Object.entries(INNER)) {
      it(`closes ${name} first, and ${outerName} around it next`, async () => {
        const { tabs, $ } = await openInside(outer, attributes, children);
        await eventually(() => expect(showing(opener(tabs))).to.be.true);
        await tabs.click(opener(tabs));
        await eventually(() => expect(showing(layer(tabs)), 'opens').to.be.true);
        await press('Escape');
        await eventually(() => expect(showing(layer(tabs)), 'closes').to.be.false);
        await tabs.settle();
        expect(isVisible($('#layer')), 'the outer layer stays').to.be.true;
        await press('Escape');
        await eventually(() => expect(isVisible($('#layer')), 'the outer layer stays').to.be.false);
      });
    }

    it(`cancels a drag, and leaves ${outerName} around it open`, async () => {
      const { tabs, $ } = await openInside(outer, 'reorderable');
      await mouse.down(tabs.item('a'));
      await mouse.glide(pointIn(tabs.item('c')));
      await press('Escape');
      await mouse.up();
      await tabs.settle();
      expect(isVisible($('#layer')), 'the outer layer stays').to.be.true;
      expect(tabs.bar).to.eql([...'abcd']);
    });
  }
});

describe('a modal dialog in a panel that is hidden', () => {
  const DIALOG = '<dialog><input aria-label="Name"></dialog>';
  const OUTSIDE = '<button id="outside" onclick="this.value = 1">Outside</button>';
  const setValue =
    (value) =>
    ({ host }) =>
      (host.value = value);

  async function expectUsable({ tabs, $ }) {
    await tabs.settle();
    await tabs.click($('#outside'));
    expect($('#outside').value, 'the page takes clicks').to.equal('1');
  }

  async function expectRoundTrip(page, dialog, hide, show) {
    dialog.showModal();
    await page.tabs.click(dialog.firstChild);
    await type('draft');
    hide(page);
    await eventually(() => expect(page.host.value).to.equal('a'));
    await expectUsable(page);
    show(page);
    await eventually(() => expect(dialog.matches(':modal'), 'it is modal again').to.be.true);
    await page.tabs.settle();
    expect([isOnTop(dialog.firstChild), dialog.firstChild.value]).to.eql([true, 'draft']);
  }

  async function openOnB(attributes, panel) {
    const page = await openPage(
      OUTSIDE + hostMarkup(attributes, items('ab') + panels('a') + panel),
    );
    await page.tabs.click('b');
    return page;
  }

  const WAYS = {
    value: ['', setValue('a'), setValue('b')],
    Back: [
      'url-param="t"',
      ({ view }) => view.history.back(),
      ({ view }) => view.history.forward(),
    ],
    eviction: ['max-panels="1"', setValue('a'), setValue('b')],
    hiddenTabs: [
      '',
      ({ host }) => (host.hiddenTabs = ['b']),
      ({ host }) => Object.assign(host, { hiddenTabs: [], value: 'b' }),
    ],
  };
  for (const [way, [attributes, hide, show]] of Object.entries(WAYS)) {
    for (const [name, kind] of Object.entries({ plain: panels, template: templates })) {
      it(`steps aside for ${way} and returns with its draft, in a ${name} panel`, async () => {
        const page = await openOnB(
          attributes,
          kind('b', () => DIALOG),
        );
        await expectRoundTrip(page, page.$('dialog'), hide, show);
      });
    }
  }

  it("does so from a component's shadow root", async () => {
    const page = await openOnB(
      '',
      panels('b', () => '<div id="component"></div>'),
    );
    const root = page.$('#component').attachShadow({ mode: 'open' });
    root.innerHTML = DIALOG;
    await expectRoundTrip(page, root.firstChild, setValue('a'), setValue('b'));
  });

  it('does so from a nested host', async () => {
    const page = await openOnB(
      '',
      panels('b', () => hostMarkup('', items('x') + panels('x', () => DIALOG))),
    );
    await expectRoundTrip(page, page.$('dialog'), setValue('a'), setValue('b'));
  });

  it('frees the page when its tab is removed', async () => {
    const page = await openOnB(
      '',
      panels('b', () => DIALOG),
    );
    page.$('dialog').showModal();
    page.tabs.item('b').remove();
    await expectUsable(page);
  });

  it('frees the page of two, one over the other', async () => {
    const page = await openOnB(
      '',
      panels('b', () => DIALOG + DIALOG),
    );
    const dialogs = [...page.host.querySelectorAll('dialog')].reverse();
    for (const dialog of dialogs) dialog.showModal();
    page.host.value = 'a';
    await expectUsable(page);
    await page.tabs.set({ value: 'b' });
    expect(dialogs.map((dialog) => dialog.matches(':modal'))).to.eql([true, true]);
    expect(isOnTop(dialogs[1].firstChild)).to.be.true;
  });

  it("frees the page of a nested host's Edit dialog", async () => {
    const page = await openOnB(
      '',
      panels('b', () => hostMarkup('customizable', items('xy'))),
    );
    const inner = await new Tabs(page.$('section tab-host')).settle();
    await inner.click(inner.part('edit-button'));
    await eventually(() => expect(showing(inner.part('editor'))).to.be.true);
    page.host.value = 'a';
    await expectUsable(page);
  });

  it('leaves alone a dialog that is not modal, and one around the host', async () => {
    const tabs = await mount('', items('ab') + panels('a', () => '<dialog open>Note</dialog>'));
    const around = tabs.host.parentNode.appendChild(document.createElement('dialog'));
    around.append(tabs.host);
    around.showModal();
    await tabs.set({ value: 'b' });
    expect([around.matches(':modal'), tabs.host.querySelector('dialog').open]).to.eql([true, true]);
  });
});
