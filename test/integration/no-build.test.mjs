import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { serve } from '../../scripts/static-server.mjs';
import { CDN, documentOf, moduleScript, useBrowser } from './support/browser.mjs';
import { installed, project, readJson } from './support/project.mjs';
import { expectWorkingTabs, markup } from './support/tabs.mjs';

const visit = useBrowser();

const CORS = { 'access-control-allow-origin': '*' };

test('the module loads from another origin, with its chunks', async (t) => {
  const cdn = await serve(installed, { headers: CORS });
  t.after(() => cdn.close());
  const html = documentOf(markup(), moduleScript(`${cdn.url}/dist/cdn/tab-host.js`));
  await visit({ html }, expectWorkingTabs);
});

for (const field of ['jsdelivr', 'unpkg']) {
  test(`the ${field} file works from the bare package URL, with no redirect`, async (t) => {
    const body = readFileSync(join(installed, readJson(installed, 'package.json')[field]));
    const headers = { ...CORS, 'content-type': 'text/javascript' };
    const cdn = await serve(installed, {
      intercept: ({ url }, response) =>
        url === '/npm/tab-host' && response.writeHead(200, headers).end(body),
    });
    t.after(() => cdn.close());
    const html = documentOf(markup(), moduleScript(`${cdn.url}/npm/tab-host`));
    await visit({ html }, expectWorkingTabs);
  });
}

test('the classic script works from file://, blocking in <head>', () => {
  const file = join(project, 'classic.html');
  const script = '<script src="node_modules/tab-host/dist/cdn/tab-host.global.js"></script>';
  writeFileSync(file, documentOf(markup(), script));
  return visit({ url: pathToFileURL(file).href }, expectWorkingTabs);
});

test('markup can be inserted with innerHTML', () =>
  visit({ html: documentOf('', moduleScript(`${CDN}/tab-host.js`)) }, async (page) => {
    await page.evaluate((html) => (document.body.innerHTML = html), markup());
    await expectWorkingTabs(page);
  }));
