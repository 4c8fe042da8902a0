import { deepEqual, equal, ok } from 'node:assert/strict';
import { describeExamples } from './manual-example.js';

/** One session in the editor, which the HTML and React versions must both pass. */
async function useWorkspace(example) {
  const { frame, page } = example;
  const text = frame.getByRole('tabpanel').getByRole('textbox');
  const nameField = frame.getByRole('textbox', { name: 'Name' });
  const add = () => example.button('New file').click();
  const close = (name) => example.tab(name).locator('[part=close]').click();
  const select = async (name) => {
    await example.tab(name).click({ position: { x: 20, y: 15 } });
    await example.untilSelected(name);
  };
  const choose = async (name, command) => {
    await example.tab(name).click({ button: 'right', position: { x: 20, y: 15 } });
    await frame.getByRole('dialog').getByRole('button', { name: command }).click();
  };
  const untilFirst = (value) =>
    example.until((first) => document.querySelector('tab-host').order[0] === first, value);

  // The unsaved mark, as the browser's accessibility tree names it.
  await text.fill('Plant pears');
  await example.tab('plan.md unsaved').waitFor();
  const session = await page.context().newCDPSession(page);
  const { frameTree } = await session.send('Page.getFrameTree');
  const { frame: own } = frameTree.childFrames.find((each) => each.frame.url === frame.url());
  const { nodes } = await session.send('Accessibility.getFullAXTree', { frameId: own.id });
  deepEqual(
    nodes.filter(({ role }) => role?.value === 'tab').map(({ name }) => name.value),
    ['plan.md unsaved', 'seeds.csv'],
  );

  // A close asks about unsaved text, and returns to the last-used tab and not the neighbour.
  page.once('dialog', (question) => question.dismiss());
  await close('plan.md');
  await add();
  await example.untilSelected('Untitled 3');
  await close('Untitled 3');
  await example.untilSelected('plan.md');

  // Renaming keeps the panel, takes spaces and arrows, and can be cancelled.
  await example.tab('plan.md').dblclick({ position: { x: 20, y: 15 } });
  await nameField.waitFor();
  await page.keyboard.type('my <b>');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Enter');
  await example.tab('my <b>').and(frame.locator(':focus')).waitFor();
  equal(await text.inputValue(), 'Plant pears');
  await choose('seeds.csv', 'Rename');
  await page.keyboard.type('oops');
  equal(await nameField.inputValue(), 'oops');
  await page.keyboard.press('Escape');
  await nameField.waitFor({ state: 'detached' });
  await example.untilSelected('seeds.csv');

  // The menu opens from the keyboard too.
  await select('my <b>');
  await page.keyboard.press('ContextMenu');
  await example.button('Save').press('Enter');
  await example.tab('unsaved').waitFor({ state: 'detached' });

  // A pinned tab comes first, can't be closed, and stays in view among many.
  await choose('seeds.csv', 'Pin');
  await untilFirst('2');
  await example.tab('seeds.csv').locator('[part=close]').waitFor({ state: 'detached' });
  await text.evaluate((field) => (field.isOriginal = true));
  for (let count = 0; count < 12; count++) await add();
  await example.untilSelected('Untitled 15');

  // A tab in More has the menu too.
  await example.button('More').click();
  await frame.getByRole('menuitem', { name: 'Untitled 9' }).click({ button: 'right' });
  await example.button('Rename').click();
  await page.keyboard.type('ninth\n');
  await example.untilSelected('ninth');

  // Its panel was never edited, and has outlived twelve others.
  await select('seeds.csv');
  ok(await text.evaluate((field) => field.isOriginal));

  await choose('seeds.csv', 'Unpin');
  await example.tab('seeds.csv').press('Shift+ArrowRight');
  await untilFirst('1');
  await select('my <b>');
  equal(await text.inputValue(), 'Plant pears');
}

describeExamples('workspace', { 'Workspace tabs': useWorkspace, 'In React': useWorkspace });
