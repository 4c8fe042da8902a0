import { deepEqual } from 'node:assert/strict';
import { test } from 'node:test';
import { open, SCRIPT } from './open-page.js';

const group = (attributes = '') => `<tab-host sync="k" ${attributes}>
  <tab-item>Short</tab-item><tab-item>Tall</tab-item>
  <div slot="Short" style="height:100px">Text</div><div slot="Tall" style="height:800px">Text</div>
</tab-host>`;

// In a window of its own, because a frame's scroll position isn't restored.
test('hosts in step keep the line that was being read through a reload', async () => {
  const { page, problems } = await open(SCRIPT + group('persist="p"') + group().repeat(5));
  const line = page.locator('[slot=Tall]').nth(3);
  await page.getByRole('tab', { name: 'Tall' }).first().click();
  await line.waitFor();
  // The wheel ends the hold on the bar that was used.
  await page.mouse.wheel(0, 1);
  await line.evaluate((element) => element.scrollIntoView());
  await page.waitForFunction(() => scrollY > 2000);
  await page.reload();
  await page
    .locator('tab-host')
    .last()
    .evaluate((host) => host.updateComplete);
  await page.waitForFunction(() => scrollY > 0);
  deepEqual([Math.round((await line.boundingBox()).y), problems], [0, []]);
});
