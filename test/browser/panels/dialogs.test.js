import { isOnTop } from '../support/bars.js';
import {
  eventually,
  expect,
  focused,
  frames,
  hostMarkup,
  items,
  mount,
  mountMarkup,
  openPageWithHeldChunks,
  panels,
  press,
} from '../support/index.js';

const DIALOG = `<dialog><form method="dialog"><button value="yes">Yes</button></form></dialog>`;

async function openModal(tabs) {
  const dialog = tabs.host.querySelector('dialog');
  const closes = [];
  dialog.addEventListener('close', () => closes.push(dialog.returnValue));
  dialog.showModal();
  await tabs.settle();
  return { tabs, dialog, closes };
}

const inPanel = async (attributes = '') =>
  openModal(await mount(attributes, items('ab') + panels('a', () => DIALOG) + panels('b')));

describe('a modal that is answered', () => {
  it('as its button switches tabs stays closed, with one close', async () => {
    const { tabs, dialog, closes } = await inPanel();
    const button = dialog.querySelector('button');
    button.onclick = () => (tabs.host.value = 'b');
    await tabs.click(button);
    await tabs.set({ value: 'a' });
    expect([dialog.open, closes]).to.eql([false, ['yes']]);
  });

  it('by Escape, as its cancel handler switches tabs, closes and passes the focus on', async () => {
    const { tabs, dialog, closes } = await inPanel();
    dialog.oncancel = () => (tabs.host.value = 'b');
    await press('Escape');
    await eventually(() => expect(focused()).to.equal(tabs.panel('b')));
    await tabs.set({ value: 'a' });
    expect([dialog.open, closes]).to.eql([false, ['']]);
  });

  for (const attributes of ['', 'max-panels="1"']) {
    it(`while its panel is hidden stays closed, with one close ${attributes}`, async () => {
      const { tabs, dialog, closes } = await inPanel(attributes);
      await tabs.set({ value: 'b' });
      dialog.close('saved');
      await tabs.set({ value: 'a' });
      expect([dialog.open, closes]).to.eql([false, ['saved']]);
      dialog.showModal();
      expect(dialog.matches(':modal')).to.be.true;
    });
  }
});

describe('a modal that steps aside', () => {
  it('gives the focus back to the field that was in use', async () => {
    const { tabs, dialog } = await inPanel();
    const field = dialog.appendChild(document.createElement('input'));
    await tabs.click(field);
    await tabs.set({ value: 'b' });
    await tabs.click('a');
    expect(focused() === field).to.be.true;
  });

  it('may be shown again by the page that returns to it', async () => {
    const { tabs, dialog, closes } = await inPanel();
    await tabs.set({ value: 'b' });
    tabs.host.value = 'a';
    dialog.showModal();
    await tabs.settle();
    expect([isOnTop(dialog), dialog.matches(':modal'), closes]).to.eql([true, true, []]);
  });

  for (const slot of ['bar-accessory', 'bar-end']) {
    it(`with the bar returns with it, from ${slot}`, async () => {
      const { tabs, dialog, closes } = await openModal(
        await mount('', `${items('a')}<div slot="${slot}">Text${DIALOG}</div>`),
      );
      await tabs.set({ barHidden: true });
      expect(dialog.matches(':modal')).to.be.false;
      await tabs.set({ barHidden: false });
      expect([dialog.matches(':modal'), closes]).to.eql([true, []]);
    });
  }

  it('waits for every host around it', async () => {
    const inner = hostMarkup('id="inner"', items('xy') + panels('x', () => DIALOG));
    const { tabs, dialog } = await openModal(
      await mountMarkup(hostMarkup('', items('ab') + panels('a', () => inner))),
    );
    const states = [];
    for (const [selector, value] of [
      ['tab-host', 'b'],
      ['#inner', 'y'],
      ['tab-host', 'a'],
      ['#inner', 'x'],
    ]) {
      document.querySelector(selector).value = value;
      await tabs.settle();
      states.push(dialog.matches(':modal'));
    }
    expect(states).to.eql([false, false, false, true]);
  });

  it('needs no code from the network', async () => {
    const { host, tabs, $, deliver } = await openPageWithHeldChunks(
      hostMarkup('', items('ab') + panels('a', () => DIALOG)),
    );
    $('dialog').showModal();
    await frames();
    host.value = 'b';
    await eventually(() => expect(isOnTop(tabs.item('a')), 'the page can be used').to.be.true);
    await deliver();
  });
});
