import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { launchChromium } from '../../../scripts/browser.mjs';
import { serve } from '../../../scripts/static-server.mjs';
import { sandbox } from './project.mjs';

/** How long a wait lasts before it counts as a failure. */
const PATIENCE_MS = 20_000;

export const CDN = '/project/node_modules/tab-host/dist/cdn';

export const moduleScript = (src) => `<script type="module" src="${src}"></script>`;

export const documentOf = (body, head = '') =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8">${head}</head><body>${body}</body></html>`;

/** Reads until the result is `expected`. */
export async function eventually(read, expected) {
  const deadline = Date.now() + PATIENCE_MS;
  let result;
  while (!isDeepStrictEqual((result = await read()), expected) && Date.now() < deadline)
    await pause(20);
  assert.deepEqual(result, expected);
}

/**
 * Gives a test file a browser and a server. `visit` opens `html`, or `url`, runs `steps` on it, and
 * fails if anything on the page threw, warned or logged an error.
 */
export function useBrowser() {
  const pages = [];
  let browser, server;
  before(async () => {
    browser = await launchChromium();
    server = await serve(sandbox, {
      intercept(request, response) {
        const page = pages[request.url.match(/^\/pages\/(\d+)/)?.[1]];
        if (page) response.writeHead(200, { 'content-type': 'text/html', ...page.headers });
        return page && response.end(page.html);
      },
    });
  });
  after(async () => {
    server?.close();
    await browser?.close();
  });

  return async function visit({ html, url, headers, ...options }, steps) {
    const page = await browser.newPage({ viewport: { width: 800, height: 600 }, ...options });
    const problems = [];
    page.setDefaultTimeout(PATIENCE_MS);
    page.on('pageerror', (error) => problems.push(error.stack));
    page.on('console', (message) => {
      // Lit's development build announces itself with a warning.
      if (message.text().startsWith('Lit is in dev mode.')) return;
      if (['error', 'warning'].includes(message.type())) problems.push(message.text());
    });
    try {
      await page.goto(url ?? `${server.url}/pages/${pages.push({ html, headers }) - 1}`);
      await steps(page);
    } catch (error) {
      throw problems.length ? new Error(problems.join('\n'), { cause: error }) : error;
    } finally {
      await page.close();
    }
    assert.deepEqual(problems, []);
  };
}
