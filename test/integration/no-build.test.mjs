import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { serve } from '../../scripts/static-server.mjs';
import { CDN, documentOf, moduleScript, useBrowser } from './support/browser.mjs';
import { installed, project, readJson } from './support/project.mjs';
import { expectWorkingTabs, markup } from './support/tabs.mjs';

const visit = useBrowser();

test('the module that a CDN serves loads from another origin, with its chunks', async (t) => {
  const cdn = await serve(installed, { headers: { 'access-control-allow-origin': '*' } });
  t.after(() => cdn.close());
  const { unpkg, jsdelivr } = readJson(installed, 'package.json');
  assert.equal(jsdelivr, unpkg);
  const html = documentOf(markup(), moduleScript(new URL(unpkg, cdn.url)));
  await visit({ html }, expectWorkingTabs);
});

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
