import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { project, repository } from './support/project.mjs';

/** A comment that names a fixture, and the code block after it. */
const RECIPE = /<!-- test\/integration\/project\/(\S+) -->\s+```\w+\n(.*?)```/gs;

const RECIPES = {
  'docs/frameworks.md': [
    'react/App.tsx',
    'react-tags/App.tsx',
    'vue/App.vue',
    'svelte/App.svelte',
    'angular/app.ts',
  ],
  'docs/install.md': ['prefix.js', 'design-system.js', 'unit/tabs.spec.js'],
};

const read = (...path) => readFileSync(join(...path), 'utf8').replaceAll('\r\n', '\n');

for (const [page, fixtures] of Object.entries(RECIPES)) {
  test(`the recipes in ${page} are the code that the tests run`, () => {
    const recipes = [...read(repository, page).matchAll(RECIPE)].map((match) => match.slice(1));
    assert.deepEqual(
      recipes,
      fixtures.map((fixture) => [fixture, read(project, fixture)]),
    );
  });
}
