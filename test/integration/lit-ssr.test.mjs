import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CDN, documentOf, moduleScript, useBrowser } from './support/browser.mjs';
import { bundle } from './support/bundle.mjs';
import { runNode } from './support/project.mjs';
import { expectWorkingTabs } from './support/tabs.mjs';

const visit = useBrowser();
const client = `/project/${await bundle(['lit/client.js'])}/client.js`;

test("Lit's server renders plain tags, which cloak.css draws and which then upgrade in place", () => {
  const body = runNode('lit/server.js');
  assert.doesNotMatch(body, /shadowroot|Error|Warning/i);
  const cloak = `<link rel="stylesheet" href="${CDN}/../cloak.css">`;
  return visit({ html: documentOf(body, cloak) }, async (page) => {
    const before = await page.getByText('Rain').boundingBox();
    assert.equal(await page.getByText('A chart').isVisible(), false);
    await page.addScriptTag({ url: client, type: 'module' });
    await page.getByRole('tabpanel').waitFor();
    assert.deepEqual(await page.getByText('Rain').boundingBox(), before);
    await expectWorkingTabs(page);
  });
});

test('tabs work inside a component that Lit renders on a server and hydrates', () => {
  const body = runNode('lit/server.js', 'component');
  assert.equal(body.match(/<template/g).length, 1);
  return visit({ html: documentOf(body, moduleScript(client)) }, expectWorkingTabs);
});
