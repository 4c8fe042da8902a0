import { deepEqual, equal, notEqual, ok } from 'node:assert/strict';
import { test } from 'node:test';
import { tailwindSheet } from '../../demo/build/manual-examples.mjs';
import { snippetsOf } from './manual.js';
import { open, SCRIPT } from './open-page.js';

const tab = (page, name, state) => page.getByRole('tab', { name, ...state });
const untilSelected = (page, name) => tab(page, name, { selected: true }).waitFor();

/** Runs `use` on the HTML under a heading of the manual, which must log nothing. */
async function onSnippet(path, heading, use, head = SCRIPT) {
  const { page, problems } = await open(head + snippetsOf(path, 'html', heading)[0]);
  await use(page);
  deepEqual(problems, []);
  await page.close();
}

test('the first look is a small segmented control', () =>
  onSnippet('docs/looks.md', 'Ready-made looks', async (page) => {
    await tab(page, 'Week').click();
    await page.getByText('61,930').waitFor();
    equal((await tab(page, 'Week').boundingBox()).height, 28);
  }));

test("Tailwind's utilities do what they say on a bare tab, before the upgrade too", async () => {
  const style = `<style>${await tailwindSheet()}</style>`;

  async function use(page) {
    const boxesOf = (selector) =>
      page
        .locator(selector)
        .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
    const before = await boxesOf('tab-item, [slot=Inbox]');
    await page.evaluate(() => import('/dist/cdn/tab-host.js').then(() => {}));
    await untilSelected(page, 'Inbox');
    const after = await boxesOf('tab-item, [slot=Inbox]');
    after.forEach((box, index) => {
      for (const key in box) ok(Math.abs(box[key] - before[index][key]) < 1, `${key} of ${index}`);
    });

    const [inbox, sent] = after;
    const [icon] = await boxesOf('svg');
    const [inboxLabel, sentLabel] = await boxesOf('[part=label]');
    deepEqual(
      [inbox.height, sent.left - inbox.right, icon.left - inbox.left].map(Math.round),
      [32, 4, 12],
    );
    equal(Math.round(sent.width - sentLabel.width), 24);
    ok(icon.right < inboxLabel.left);
    const colorOf = (name) => tab(page, name).evaluate((item) => getComputedStyle(item).color);
    notEqual(await colorOf('Inbox'), await colorOf('Sent'));
  }
  await onSnippet('docs/looks.md', 'Tailwind', use, style);
});

test('the add button follows the last tab, and stays in view when they overflow', () =>
  onSnippet('docs/recipes.md', 'An add button after the last tab', async (page) => {
    await page.setViewportSize({ width: 400, height: 300 });
    const add = page.getByRole('button', { name: 'New file' });
    await add.click();
    await untilSelected(page, 'File 2');
    const last = await tab(page, 'File 2').boundingBox();
    ok(Math.abs((await add.boundingBox()).x - last.x - last.width) < 1);
    for (let count = 0; count < 6; count++) await add.click();
    await untilSelected(page, 'File 8');
    const { x, width } = await add.boundingBox();
    ok(x + width <= 400);
  }));

test('a pinned tab stays first and open', () =>
  onSnippet('docs/recipes.md', 'A pinned tab', async (page) => {
    await tab(page, 'Notes').press('Delete');
    await tab(page, 'todo.txt').press('Shift+ArrowLeft');
    await page.waitForFunction(() => document.querySelector('tab-host').order[1] === 'todo.txt');
    await tab(page, 'todo.txt').press('Shift+ArrowLeft');
    const order = await page.locator('tab-host').evaluate((host) => host.order);
    deepEqual(order, ['notes', 'todo.txt', 'plan.md']);
  }));

test('a close returns to the last-used tab', () =>
  onSnippet('docs/recipes.md', 'Close to the last-used tab', async (page) => {
    await tab(page, 'todo.txt').click({ position: { x: 20, y: 20 } });
    await page.keyboard.press('Delete');
    await untilSelected(page, 'plan.md');
    await page.keyboard.press('Delete');
    await untilSelected(page, 'seeds.csv');
  }));
