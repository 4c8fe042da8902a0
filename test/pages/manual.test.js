import { deepEqual, equal, ok } from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { open } from './open-page.js';

const SITE = 'site/manual';
const read = (path) => readFileSync(path, 'utf8');
const pages = readdirSync('docs', { recursive: true })
  .filter((path) => path.endsWith('.md'))
  .map((path) => join(SITE, path.replace(/md$/, 'html')));

test('every link in the manual leads to a page and a heading that are there', () => {
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/<(?:a|img|iframe) [^>]*(?:href|src)="(?!\w+:)([^"#]*)#?([^"]*)"/g)]
      .filter(([, path, id]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(target) || (id && !read(target).includes(`id="${id}"`));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  deepEqual(broken, []);
});

test('the contents list every page', () => {
  const unlisted = pages.filter(
    (page) => !page.endsWith('index.html') && !read(page).includes('aria-current="page">'),
  );
  deepEqual(unlisted, []);
});

test('every example runs beside its source, and logs nothing', async () => {
  const { page, problems } = await open('');
  const origin = page.url();
  let count = 0;
  for (const path of pages.filter((each) => read(each).includes('<figure>'))) {
    await page.goto(origin + path);
    for (const figure of await page.locator('figure').all()) {
      await figure.scrollIntoViewIfNeeded();
      const example = figure.locator('iframe').contentFrame();
      await example
        .locator('[aria-selected=true], [value=none] [role=tab], a[aria-current]')
        .first()
        .waitFor();
      equal(await figure.locator('pre').count(), 1);
      count++;
    }
  }
  ok(count > 20, `${count} examples`);
  deepEqual(problems, []);
});
