import {
  eventually,
  expect,
  expectAccessible,
  focused,
  hostMarkup,
  items,
  mount,
  mouse,
  panels,
  pointIn,
  press,
  rectOf,
  Tabs,
} from '../support/index.js';

async function openEditor(attributes = '', extra = {}) {
  const tabs = await mount(`customizable ${attributes}`, items('abcd', extra) + panels('abcd'));
  if (attributes.includes('more')) await tabs.openMore();
  await tabs.click(tabs.part('edit-button'));
  const dialog = tabs.part('editor');
  const named = (selector, name) =>
    [...dialog.querySelectorAll(selector)].find(
      (each) => (each.ariaLabel ?? each.textContent.trim()) === name,
    );
  return {
    tabs,
    dialog,
    button: (name) => named('button', name),
    checkbox: (value) => named('label', `Tab ${value}`)?.control,
  };
}

describe('Edit', () => {
  it('opens a modal dialog that is clean for axe, and returns focus', async () => {
    const { tabs, dialog, checkbox } = await openEditor('', {
      a: 'fixed',
      b: 'section="x"',
      d: 'hidden',
    });
    expect([dialog.matches(':modal'), checkbox('d')]).to.eql([true, undefined]);
    await expectAccessible(tabs.host);
    await press('Escape');
    await eventually(() => expect(tabs.part('editor')).to.be.null);
    expect(focused() === tabs.part('edit-button')).to.be.true;
  });

  it('hides and shows tabs', async () => {
    const { tabs, checkbox } = await openEditor();
    await tabs.click(checkbox('a'));
    expect([tabs.bar, tabs.host.hiddenTabs]).to.eql([[...'bcd'], ['a']]);
    tabs.expectSelected('b');
    await tabs.click(checkbox('a'));
    expect(tabs.take('toggle')).to.eql([
      { value: 'a', hidden: true },
      { value: 'a', hidden: false },
    ]);
    expect(tabs.bar).to.eql([...'abcd']);
  });

  it('is no edit of the panel around its host', async () => {
    const outer = await mount(
      'max-panels="1"',
      items('ab') + hostMarkup('slot="a" customizable', items('xy')),
    );
    const inner = new Tabs(outer.panel('a'));
    await inner.click(inner.part('edit-button'));
    await inner.click(inner.part('editor').querySelector('input'));
    await outer.set({ value: 'b' });
    expect([inner.host.hiddenTabs, outer.host.alive]).to.eql([['x'], ['b']]);
  });

  it('obeys a veto', async () => {
    const { tabs, checkbox } = await openEditor();
    tabs.veto('toggle');
    await tabs.click(checkbox('b'));
    expect([checkbox('b').checked, tabs.host.hiddenTabs]).to.eql([true, []]);
  });

  it('locks fixed tabs and the last visible one', async () => {
    const { tabs, checkbox, button } = await openEditor('', { a: 'fixed' });
    expect([checkbox('a').disabled, button('Move Tab a down')]).to.eql([true, undefined]);
    tabs.item('a').fixed = false;
    await tabs.set({ hiddenTabs: [...'abd'] });
    expect([...'abcd'].map((value) => checkbox(value).disabled)).to.eql([
      false,
      false,
      true,
      false,
    ]);
  });

  it('moves a tab by its buttons, which keep focus', async () => {
    const { tabs, button } = await openEditor();
    button('Move Tab a down').focus();
    await press('Enter', 'Enter', 'Enter', 'Enter');
    expect([tabs.host.order, tabs.take('reorder').length]).to.eql([[...'bcda'], 3]);
    expect([focused().ariaLabel, focused().ariaDisabled]).to.eql(['Move Tab a down', 'true']);
    expect(tabs.announcement).to.equal('Tab a moved to position 4 of 4');
  });

  it('moves a tab by dragging, and Escape ends only the drag', async () => {
    const { tabs, dialog, checkbox } = await openEditor();
    const row = (value) => pointIn(checkbox(value).parentNode);
    await mouse.drag(row('a'), row('c'));
    await tabs.settle();
    expect([tabs.host.order, tabs.host.hiddenTabs]).to.eql([[...'bcad'], []]);
    await mouse.down(row('d'));
    await mouse.glide(row('b'));
    await press('Escape');
    await mouse.up();
    expect([tabs.host.order, dialog.open]).to.eql([[...'bcad'], true]);
  });

  it('resets, tells the page, and forgets what was saved', async () => {
    const { tabs, button } = await openEditor('persist="edit"');
    await tabs.set({ order: [...'dcba'], hiddenTabs: ['b'] });
    tabs.takeAll();
    await tabs.click(button('Reset'));
    expect([tabs.bar, tabs.takeAll()]).to.eql([[...'abcd'], ['toggle:b', 'reorder:a']]);
    expect(localStorage.getItem('tab-host:edit')).to.be.null;
  });

  it('opens from the More menu, and returns focus when More has gone', async () => {
    const { tabs, button, checkbox } = await openEditor('overflow="more" max-tabs="3"');
    expect(tabs.menu).to.eql([]);
    await tabs.click(checkbox('d'));
    await tabs.click(button('Done'));
    expect([tabs.bar, focused() === tabs.part('edit-button')]).to.eql([[...'abc'], true]);
  });

  it('translates every string', async () => {
    const { tabs, dialog, button } = await openEditor();
    const labels = {
      edit: 'Modifier',
      reset: 'Rétablir',
      done: 'OK',
      moveUp: 'Monter {label}',
      moveDown: 'Descendre {label}',
    };
    await tabs.set({ labels });
    expect(dialog.querySelector('h2').textContent).to.equal('Modifier');
    for (const name of ['Rétablir', 'OK', 'Monter Tab b', 'Descendre Tab b'])
      expect(button(name), name).to.exist;
  });

  it('never leaves the page inert behind a dialog that is out of sight', async () => {
    const changes = [
      (host) => (host.barHidden = true),
      (host) => (host.customizable = false),
      (host) => host.parentNode.append(host),
      (host) => (host.parentNode.hidden = true),
      (host) => (host.parentNode.hidden = 'until-found'),
    ];
    for (const change of changes) {
      const { tabs, dialog } = await openEditor();
      change(tabs.host);
      await tabs.settle();
      await eventually(() => expect(dialog.open).to.be.false);
      tabs.host.remove();
    }
  });

  it('keeps a row in sight as its button moves it', async () => {
    const tabs = await mount('customizable', items(20));
    await tabs.click(tabs.part('edit-button'));
    const down = tabs.part('editor').querySelector('[aria-label="Move Tab t1 down"]');
    down.focus();
    await press(...Array(14).fill('Enter'));
    await tabs.settle();
    expect([tabs.host.order.indexOf('t1'), focused() === down]).to.eql([14, true]);
    const footer = tabs.part('editor').querySelector('footer');
    expect(rectOf(down).bottom).to.be.at.most(rectOf(footer).top + 1);
  });

  it('keeps Done in sight beside a long label', async () => {
    const { tabs, dialog, button } = await openEditor();
    await tabs.set({ labels: { reset: 'Put everything back just as it was at the very start' } });
    expect(rectOf(button('Done')).right).to.be.below(rectOf(dialog).right);
  });
});
