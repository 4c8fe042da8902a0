import { deepEqual } from 'node:assert/strict';
import { test } from 'node:test';
import { snippetsOf } from './manual.js';
import { open, SCRIPT } from './open-page.js';

test("the README's example works as it stands", async () => {
  const { page, problems } = await open(snippetsOf('README.md', 'html')[0]);
  await page.getByRole('tab', { name: 'Method' }).click();
  await page.getByRole('tabpanel', { name: 'Method' }).getByText('Knead').waitFor();
  deepEqual(problems, []);
});

test('the labels in docs/design-systems.md are the defaults', async () => {
  const { page, problems } = await open(`${SCRIPT}<tab-host></tab-host>`);
  const defaults = await page.locator('tab-host').evaluate((host) => host.labels);
  const [snippet] = snippetsOf('docs/design-systems.md', 'js', 'Languages');
  deepEqual([await page.evaluate(snippet), problems], [defaults, []]);
});
