import { deepEqual, ok } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { launchChromium } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/static-server.mjs';

// The pages on installing and frameworks are run by the integration tests.
const PAGES = ['selection', 'panels', 'layout', 'menus', 'reorder'].map(
  (name) => `docs/${name}.md`,
);
const SCRIPT = '<script type="module" src="dist/cdn/tab-host.js"></script>';

const snippetsOf = (path, language) =>
  [...readFileSync(path, 'utf8').matchAll(/```(\w+)\n(.*?)```/gs)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);

const server = await serve('.');
const browser = await launchChromium();
after(async () => {
  await browser.close();
  server.close();
});

async function open(html) {
  const page = await browser.newPage();
  const problems = [];
  page.on('console', (message) => problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  const body = `<!doctype html><meta charset="utf-8">${html}`;
  await page.route(`${server.url}/`, (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(server.url);
  return { page, problems };
}

for (const path of ['README.md', ...PAGES]) {
  test(`the HTML in ${path} gives working tabs`, async () => {
    const snippets = snippetsOf(path, 'html');
    ok(snippets.length > 0);
    for (const snippet of snippets) {
      const { page, problems } = await open(path === 'README.md' ? snippet : SCRIPT + snippet);
      for (const index of [0, 1]) {
        const tab = page.getByRole('tab').nth(index);
        await tab.click({ position: { x: 20, y: 20 } });
        await tab.and(page.getByRole('tab', { selected: true })).waitFor();
      }
      deepEqual(problems, []);
      await page.close();
    }
  });
}

test('the labels in docs/accessibility.md are the defaults', async () => {
  const { page, problems } = await open(`${SCRIPT}<tab-host></tab-host>`);
  const defaults = await page.locator('tab-host').evaluate((host) => host.labels);
  const [snippet] = snippetsOf('docs/accessibility.md', 'js');
  deepEqual([await page.evaluate(snippet), problems], [defaults, []]);
});
