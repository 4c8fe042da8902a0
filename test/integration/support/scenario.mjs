import assert from 'node:assert/strict';
import { eventually } from './browser.mjs';
import { dragPast, expectSelected, orderOnScreen, panel, tab } from './tabs.mjs';

/** Drives the mail app that each framework's fixture implements. */
export async function runScenario(page) {
  const draft = (name) => panel(page, name).getByRole('textbox');
  const rendered = () =>
    page.locator('textarea').evaluateAll((fields) => fields.map((f) => f.ariaLabel).sort());
  /** The app's own state, the bar and the panels agree. */
  async function expectState(selected, tabs, alive) {
    await eventually(() => page.locator('output').textContent(), `${selected} of ${tabs.join()}`);
    await expectSelected(page, selected);
    await eventually(() => orderOnScreen(page), tabs);
    assert.deepEqual(await page.locator('tab-item').allTextContents(), tabs);
    await eventually(rendered, alive);
  }

  const authored = ['Inbox', 'Drafts', 'Sent', 'Admin'];
  await expectState('Drafts', authored, ['Drafts']);

  // The selection goes from the user to the app, and from the app to the bar.
  await tab(page, 'Sent').click();
  await expectState('Sent', authored, ['Drafts', 'Sent']);
  await draft('Sent').fill('Dear Ada');
  await page.getByRole('button', { name: 'Home' }).click();
  await expectState('Inbox', authored, ['Inbox', 'Sent']);

  // The app vetoes this tab.
  await tab(page, 'Admin').click();
  await expectState('Inbox', authored, ['Inbox', 'Sent']);

  // An edited panel is evicted, but stays rendered.
  await tab(page, 'Drafts').click();
  await expectState('Drafts', authored, ['Drafts', 'Inbox', 'Sent']);
  const attached = await page.locator('tab-host').evaluate((host) => host.attached);
  assert.deepEqual(attached, ['Inbox', 'Drafts']);
  await tab(page, 'Sent').click();
  await expectState('Sent', authored, ['Drafts', 'Sent']);

  // The app echoes a drag into its keyed list, and the tab moves once.
  await dragPast(page, 'Inbox', 'Sent');
  const dragged = ['Drafts', 'Sent', 'Inbox', 'Admin'];
  await expectState('Sent', dragged, ['Drafts', 'Sent']);
  assert.equal(await draft('Sent').inputValue(), 'Dear Ada');

  // A tab is added and selected in one update.
  await page.getByRole('button', { name: 'Add' }).click();
  await expectState('Note 1', [...dragged, 'Note 1'], ['Note 1', 'Sent']);

  // Closing the selected tab falls back to its neighbour; closing another leaves the selection.
  await tab(page, 'Sent').click();
  await tab(page, 'Sent').locator('[part=close]').click();
  await expectState('Inbox', ['Drafts', 'Inbox', 'Admin', 'Note 1'], ['Inbox', 'Note 1']);
  await tab(page, 'Note 1').locator('[part=close]').click();
  await expectState('Inbox', ['Drafts', 'Inbox', 'Admin'], ['Inbox']);
}

/** A framework that moves a panel's element makes the browser reload its iframes and reset its scroll. */
export async function expectDragKeepsPanels(page) {
  const draft = panel(page, 'Drafts').getByRole('textbox');
  await draft.fill('A line\n'.repeat(40));
  await draft.evaluate((field) => (field.scrollTop = 100));
  await page.locator('tab-host > [slot]').evaluateAll((panels) => {
    for (const each of panels) {
      each.appendChild(document.createElement('iframe')).contentWindow.isOriginal = true;
    }
  });

  for (const [past, order] of [
    ['Sent', 'Inbox,Sent,Drafts,Admin'],
    ['Admin', 'Inbox,Sent,Admin,Drafts'],
  ]) {
    await dragPast(page, 'Drafts', past);
    await eventually(() => page.locator('output').textContent(), `Drafts of ${order}`);
    await page.waitForFunction(() => !document.getAnimations().length);
  }

  const areOriginal = await page
    .locator('iframe')
    .evaluateAll((frames) => frames.map((frame) => frame.contentWindow.isOriginal));
  assert.deepEqual(areOriginal, [true, true, true, true]);
  assert.equal(await draft.evaluate((field) => field.scrollTop), 100);
}
