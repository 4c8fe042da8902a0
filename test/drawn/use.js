import { deepEqual, equal, ok } from 'node:assert/strict';

/** A short run with a real mouse and keyboard. Firefox 115 can't run the browser suite. */
export async function useTheSamples(t, page) {
  const read = (sample, property) =>
    page.browser.evaluate(
      (name, key) => document.querySelector(`tab-host[label="${name}"]`)[key],
      sample,
      property,
    );
  const pageHeight = () => page.browser.evaluate(() => document.body.scrollHeight);
  await page.open();

  await t.test('a click and an arrow key select tabs', async () => {
    await page.click('top', 'tab-item', 'Photos');
    equal(await read('top', 'value'), 'Photos');
    await page.press('ArrowLeft');
    equal(await read('top', 'value'), 'Issues');
  });

  await t.test('a link is followed, and selects its tab', async () => {
    await page.click('links', 'tab-item', 'Issues');
    equal(await page.browser.evaluate(() => location.hash), '#Issues');
    equal(await read('links', 'value'), 'Issues');
  });

  await t.test('More floats, and selects a tab', async () => {
    const before = await pageHeight();
    await page.click('more', '[part=more-button]');
    const [{ box, origin }] = await page.call('measureOpen', 'more');
    ok(Math.abs(box.top - origin.top - 54) < 2, `the menu starts at ${box.top - origin.top}`);
    equal(await pageHeight(), before);
    await page.click('more', 'tab-item', 'System');
    equal(await read('more', 'value'), 'System');
  });

  await t.test('Edit hides a tab, and closes', async () => {
    await page.click('edit', '[part=edit-button]');
    await page.click('edit', 'label', 'Issues');
    await page.click('edit', 'button', 'Done');
    deepEqual(await read('edit', 'hiddenTabs'), ['Issues']);
    await page.click('edit', 'tab-item', 'Photos');
    equal(await read('edit', 'value'), 'Photos');
  });

  await t.test('nothing threw', async () => {
    deepEqual(await page.browser.evaluate(() => window.problems), []);
  });
}
