import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import MarkdownIt from 'markdown-it';
import { CDN, documentOf, eventually, moduleScript, useBrowser } from './support/browser.mjs';
import { bundle } from './support/bundle.mjs';
import { project, runTool } from './support/project.mjs';
import { expectSelected, expectWorkingTabs, markup, panel, tab } from './support/tabs.mjs';

const visit = useBrowser();
const folder = await bundle([
  'elements.js',
  'prefix.js',
  'design-system.js',
  'acme.js',
  'acme-inbox.js',
  'scoped.js',
  'consume/consume.ts',
]);
const source = (name) => readFileSync(join(project, name), 'utf8');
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

for (const order of [
  ['acme', 'acme-inbox'],
  ['acme-inbox', 'acme'],
]) {
  test(`the worked example has its look, language and badge, with ${order[0]} first`, () =>
    visit(
      { html: documentOf(`<div lang="de">${source('acme.html')}</div>`, scripts(...order)) },
      async (page) => {
        await page.getByRole('button', { name: 'Tabs bearbeiten' }).waitFor();
        const [sent, inbox] = [
          await tab(page, 'Sent').boundingBox(),
          await tab(page, 'Inbox 3').boundingBox(),
        ];
        assert.deepEqual([Math.round(inbox.x - sent.x - sent.width), sent.height], [6, 52]);
        assert.equal(
          await tab(page, 'Sent').evaluate((item) => getComputedStyle(item).color),
          'rgb(107, 33, 168)',
        );
        await tab(page, 'Inbox 3').click();
        await panel(page, 'Inbox').getByText('All read.').waitFor();
        await tab(page, 'Inbox').press('Shift+Home');
        await eventually(
          () => page.locator('acme-tabs').evaluate((host) => host.order),
          ['inbox', 'sent'],
        );
      },
    ));
}

for (const order of [
  ['elements', 'consume'],
  ['consume', 'elements'],
]) {
  test(`@consume gets the tab, subscribed or not, with ${order[0]} first`, () => {
    const body = markup().replace('Rain', '<tab-reporter></tab-reporter>');
    return visit({ html: documentOf(body, scripts(...order)) }, async (page) => {
      await page.getByText('today: true, of 2').waitFor();
      await tab(page, 'Plots').click();
      await page.getByText('today: false, of 2').waitFor({ state: 'attached' });
    });
  });
}

test('the worked example bundles to one file, without the modules that it leaves out', async () => {
  const output = join(project, await bundle(['acme.js']));
  assert.deepEqual(readdirSync(output), ['acme.js']);
  const code = readFileSync(join(output, 'acme.js'), 'utf8');
  assert.match(code, /part="editor"/);
  assert.doesNotMatch(code, /localStorage|tab-host-routes/);
});

test('the context is typed', () => {
  assert.equal(runTool('typescript', 'tsc', '--project', 'consume'), '');
});

test("Markdown's paragraph around the tabs does no harm", () => {
  const body = new MarkdownIt({ html: true }).render(source('markdown.md'));
  assert.match(body, /<p><tab-item>/);
  return visit({ html: documentOf(body, scripts('elements')) }, async (page) => {
    await expectSelected(page, 'npm');
    await tab(page, 'pnpm').click();
    await panel(page, 'pnpm').locator('code').waitFor();
  });
});

test('the elements work from a scoped registry, and leave the global one alone', () =>
  visit({ html: documentOf('<div></div>') }, async (page) => {
    await page.evaluate(
      async ([url, html]) =>
        ((await import(url)).attachScopedRoot(document.querySelector('div')).innerHTML = html),
      [`/project/${folder}/scoped.js`, markup()],
    );
    await expectWorkingTabs(page);
    assert.equal(await page.evaluate(() => !!customElements.get('tab-host')), false);
  }));
