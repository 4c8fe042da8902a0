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

const BODY = `
  <tab-host label="All" placement="bottom" overflow="more" max-tabs="4" indicator="pill"
    transition="slide" reorderable customizable swipe haptics persist="csp" url-param="tab">
    ${[...'ABCDE'].map((name) => `<tab-item closable>${name}</tab-item>`).join('')}
    ${[...'ABCDE'].map((name) => `<template slot="${name}"><h1>${name}</h1></template>`).join('')}
    <button slot="bar-action">New</button>
    <button slot="bar-menu">Photo</button>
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

async function useEveryFeature(page) {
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

// Chromium logs each violation as an error, which fails the visit.
test('no feature of the module violates a strict policy', () => {
  const html = documentOf(BODY, moduleScript(`${CDN}/tab-host.js`));
  return visit({ html, headers, hasTouch: true }, async (page) => {
    await useEveryFeature(page);
    const loaded = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name.split('/').pop()),
    );
    const unused = readdirSync(join(installed, 'dist/cdn')).filter((f) => !loaded.includes(f));
    assert.deepEqual(unused, ['tab-host.global.js']);
  });
});

test('no feature of the classic script violates it', () => {
  const html = documentOf(BODY, `<script src="${CDN}/tab-host.global.js"></script>`);
  return visit({ html, headers, hasTouch: true }, useEveryFeature);
});

test('a violation would be noticed', () =>
  assert.rejects(
    visit({ html: documentOf('<p style="color: red">Inline</p>'), headers }, () => {}),
    /Content Security Policy/,
  ));
