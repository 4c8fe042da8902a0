import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CDN, documentOf, moduleScript, useBrowser } from './support/browser.mjs';
import { bundle } from './support/bundle.mjs';
import { expectWorkingTabs, markup, tab } from './support/tabs.mjs';

const visit = useBrowser();
const folder = await bundle(['elements.js', 'prefix.js', 'design-system.js']);
const scripts = (...names) =>
  names.map((name) => moduleScript(`/project/${folder}/${name}.js`)).join('');
const secondCopy = `<script src="${CDN}/tab-host.global.js"></script>`;

test('a prefix gives its own tags, and leaves the plain names free', () =>
  visit({ html: documentOf(markup('acme-'), scripts('prefix')) }, async (page) => {
    await expectWorkingTabs(page);
    assert.equal(await page.evaluate(() => !!customElements.get('tab-host')), false);
  }));

test('a prefix works beside the plain names', () =>
  visit({ html: documentOf(markup('acme-'), scripts('elements', 'prefix')) }, expectWorkingTabs));

test('subclasses work, with their own styles', () =>
  visit({ html: documentOf(markup('brand-'), scripts('design-system')) }, async (page) => {
    await expectWorkingTabs(page);
    const color = await tab(page, 'Plots').evaluate((item) => getComputedStyle(item).color);
    assert.equal(color, 'rgb(102, 51, 153)');
  }));

test("a host works in another element's shadow root", () => {
  const body = `<div><template shadowrootmode="open">${markup()}</template></div>`;
  return visit({ html: documentOf(body, scripts('elements')) }, expectWorkingTabs);
});

test('two copies share the plain names', () =>
  visit({ html: documentOf(markup(), secondCopy + scripts('elements')) }, expectWorkingTabs));

test('a second copy works under a prefix', () =>
  visit({ html: documentOf(markup('acme-'), secondCopy + scripts('prefix')) }, expectWorkingTabs));
