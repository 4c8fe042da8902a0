import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { test } from 'node:test';

/** A code block, and the comment before it that names the tested file which it is, or is part of. */
const BLOCK = /(?:<!-- (part of )?(test\/\S+) -->\s+)?```\w+\n(.*?)```/gs;

const repository = join(import.meta.dirname, '../..');
const read = (...path) => readFileSync(join(repository, ...path), 'utf8').replaceAll('\r\n', '\n');

const pages = readdirSync(join(repository, 'docs'), { recursive: true }).filter((path) =>
  path.endsWith('.md'),
);

for (const page of pages) {
  const isAllTested = page.startsWith(`frameworks${sep}`);
  const blocks = [...read('docs', page).matchAll(BLOCK)];
  const recipes = blocks.filter(([, , file]) => file || isAllTested);
  if (!recipes.length && !isAllTested) continue;

  test(`the recipes in docs/${page} are the code that the tests run`, () => {
    assert.notEqual(recipes.length, 0);
    for (const [, isPart, file, code] of recipes) {
      assert.ok(file, `This names no tested file:\n${code}`);
      if (isPart) assert.ok(read(file).includes(code.trim()), `${file} lacks:\n${code}`);
      else assert.equal(code, read(file));
    }
  });
}
