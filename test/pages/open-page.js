import { after } from 'node:test';
import { launchChromium } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/static-server.mjs';

export const SCRIPT = '<script type="module" src="dist/cdn/tab-host.js"></script>';

const server = await serve('.');
const browser = await launchChromium();
after(async () => {
  await browser.close();
  server.close();
});

/** Opens `html`. `problems` collects what it logs or throws, and `files` are served beside it. */
export async function open(html, { files, ...options } = {}) {
  const page = await browser.newPage(options);
  const problems = [];
  page.on('console', (message) => problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  const index = { contentType: 'text/html', body: `<!doctype html><meta charset="utf-8">${html}` };
  for (const [path, response] of Object.entries({ '/': index, ...files })) {
    await page.route(server.url + path, (route) => route.fulfill(response));
  }
  await page.goto(server.url);
  return { page, problems };
}
