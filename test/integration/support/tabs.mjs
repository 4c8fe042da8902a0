import { eventually } from './browser.mjs';

/** Two tabs, one with a plain panel and one with a template. */
export const markup = (prefix = '') => `
  <${prefix}tab-host label="Journal" reorderable>
    <${prefix}tab-item value="today">Today</${prefix}tab-item>
    <${prefix}tab-item value="plots">Plots</${prefix}tab-item>
    <section slot="today">Rain</section>
    <template slot="plots">A chart</template>
  </${prefix}tab-host>`;

export const tab = (page, name) => page.getByRole('tab', { name, exact: true });

export const panel = (page, name) => page.getByRole('tabpanel', { name, exact: true });

export async function expectSelected(page, name) {
  await eventually(() => page.getByRole('tab', { selected: true }).allTextContents(), [name]);
  await panel(page, name).waitFor();
}

/** The tabs' labels from left to right. */
export const orderOnScreen = (page) =>
  page
    .getByRole('tab')
    .evaluateAll((tabs) =>
      tabs
        .sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
        .map((each) => each.textContent),
    );

/** Drags a tab until its label is at the far edge of a later one. */
export async function dragPast(page, name, otherName) {
  const from = await tab(page, name).boundingBox();
  const to = await tab(page, otherName).boundingBox();
  const y = from.y + from.height / 2;
  await page.mouse.move(from.x + 20, y);
  await page.mouse.down();
  await page.mouse.move(to.x + to.width - from.width + 25, y, { steps: 8 });
  await page.mouse.up();
}

/** Checks that `markup` works, including a move, whose code loads on demand. */
export async function expectWorkingTabs(page) {
  await expectSelected(page, 'Today');
  await tab(page, 'Plots').click();
  await expectSelected(page, 'Plots');
  await eventually(() => panel(page, 'Plots').textContent(), 'A chart');
  await page.keyboard.press('Shift+ArrowLeft');
  await eventually(() => orderOnScreen(page), ['Plots', 'Today']);
}
