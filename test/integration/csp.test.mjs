import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { CDN, documentOf, eventually, moduleScript, useBrowser } from './support/browser.mjs';
import { installed } from './support/project.mjs';
import { dragPast, expectSelected, orderOnScreen, panel, tab } from './support/tabs.mjs';

const visit = useBrowser();

const headers = {
  'content-security-policy':
    "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html",
};

const APP = `
  <tab-host label="All" placement="bottom" overflow="more" max-tabs="4" indicator="pill"
    transition="slide" reorderable customizable swipe haptics persist="csp" url-param="tab">
    ${[...'ABCDE'].map((name) => `<tab-item closable>${name}</tab-item>`).join('')}
    ${[...'ABCDE'].map((name) => `<template slot="${name}"><h1>${name}</h1></template>`).join('')}
    <button slot="bar-action">New</button>
    <button slot="bar-menu">Photo</button>
  </tab-host>`;

const MORE_HOSTS = `
  <tab-host id="guide" sticky sync="csp" print="all">
    <tab-item>One</tab-item><tab-item preload>Two</tab-item>
    <section slot="One"><dialog><button>Stay</button></dialog></section>
    <template slot="Two">Preloaded</template>
  </tab-host>
  <tab-host navigation placement="bottom" minimize>
    <tab-item><a href="#home">Home</a></tab-item>
    <p slot="bar-accessory">Now playing</p>
  </tab-host>`;

async function swipeLeft(page, locator) {
  const { y, height } = await locator.boundingBox();
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', { x: 600, y: y + height / 2 });
  for (let x = 550; x > 100; x -= 50) await touch('touchMove', { x, y: y + height / 2 });
  await touch('touchEnd');
}

async function useApp(page) {
  await expectSelected(page, 'A');
  await page.locator('tab-host').evaluate((host) => host.updateComplete);
  await swipeLeft(page, panel(page, 'A'));
  await expectSelected(page, 'B');
  await dragPast(page, 'A', 'B');
  await eventually(() => orderOnScreen(page), ['B', 'A', 'C']);

  await page.getByRole('button', { name: 'New' }).click();
  await page.getByRole('menuitem', { name: 'Photo' }).click();
  await page.locator('[part=more-button]').click();
  await page.getByRole('menuitem', { name: 'E', exact: true }).click();
  await expectSelected(page, 'E');

  await page.locator('[part=more-button]').click();
  await page.locator('[part=edit-button]').click();
  await page.getByRole('button', { name: 'Reset' }).click();
  await page.getByRole('button', { name: 'Done' }).click();
  await eventually(() => orderOnScreen(page), ['A', 'B', 'E']);

  await tab(page, 'A').evaluate((item) => (item.badge = 2));
  await page.locator('[part=badge]').waitFor();

  await page.locator('tab-host').evaluate((host) => {
    host.scroller = 'page';
    return host.updateComplete;
  });
  await panel(page, 'E').focus();
}

async function useMoreHosts(page) {
  await page.getByText('Preloaded').waitFor({ state: 'attached' });
  await page.locator('#guide').evaluate((host) =>
    host.addEventListener('tab-select', (event) => {
      const dialog = host.querySelector('dialog');
      dialog.showModal();
      event.waitUntil(new Promise((resolve) => dialog.addEventListener('close', resolve)));
    }),
  );
  await tab(page, 'Two').click();
  await page.getByRole('button', { name: 'Stay' }).waitFor();
  await page.locator('#guide').evaluate((host) => host.updateComplete);
  await page.keyboard.press('Escape');
  await expectSelected(page, 'Two');
  await page.getByRole('link', { name: 'Home' }).click();
  await page.locator('a[aria-current]').waitFor();
  await page.getByText('Now playing').waitFor();
}

const PAGES = [
  [APP, useApp],
  [MORE_HOSTS, useMoreHosts],
];

// Chromium logs each violation as an error, which fails the visit.
test('no feature of the module violates a strict policy', async () => {
  const loaded = [];
  for (const [body, steps] of PAGES) {
    const html = documentOf(body, moduleScript(`${CDN}/tab-host.js`));
    await visit({ html, headers, hasTouch: true }, async (page) => {
      await steps(page);
      const urls = await page.evaluate(() =>
        performance.getEntriesByType('resource').map(({ name }) => name),
      );
      loaded.push(...urls.map((url) => url.split('/').pop()));
    });
  }
  const unused = readdirSync(join(installed, 'dist/cdn')).filter((f) => !loaded.includes(f));
  // Diagnostics do nothing but warn, which would fail the visit.
  assert.deepEqual(
    unused.filter((name) => !name.includes('diagnostics')),
    ['locales', 'tab-host.global.js', 'tab-host.standalone.js'],
  );
});

test('no feature of the classic script violates it', async () => {
  for (const [body, steps] of PAGES) {
    const html = documentOf(body, `<script src="${CDN}/tab-host.global.js"></script>`);
    await visit({ html, headers, hasTouch: true }, steps);
  }
});

test('a violation would be noticed', () =>
  assert.rejects(
    visit({ html: documentOf('<p style="color: red">Inline</p>'), headers }, () => {}),
    /Content Security Policy/,
  ));
