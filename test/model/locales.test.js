import { deepEqual, notEqual } from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { languages } from '../../dist/modules/languages/registry.js';
import { DEFAULT_LABELS } from '../../dist/model/labels.js';

const TAGS = 'ar de es fr he it ja ko nl pt ru zh-Hant zh'.split(' ');

const placeholders = (labels) =>
  Object.entries(labels).map(([key, text]) => [key, !!text, text.match(/[{}]\w*}?/g)?.sort()]);

test('every language is built for a script tag', () => {
  deepEqual(
    readdirSync('dist/cdn/locales'),
    TAGS.map((tag) => `${tag}.js`),
  );
});

for (const tag of TAGS) {
  test(`${tag} has every label, with its placeholders`, async () => {
    await import(`../../dist/locales/${tag}.js`);
    const labels = languages().byTag.get(tag.toLowerCase());
    deepEqual(placeholders(labels), placeholders(DEFAULT_LABELS));
    notEqual(labels.edit, DEFAULT_LABELS.edit);
  });
}
