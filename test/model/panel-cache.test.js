import { deepEqual, equal } from 'node:assert/strict';
import { test } from 'node:test';
import { PanelCache } from '../../dist/model/panel-cache.js';
import { arranged } from './tabs.js';

const KEPT = { keepAlive: true };

function visit(cache, tabs, letters, max) {
  return [...letters].map((value) => cache.settle(tabs.byValue, value, max)).at(-1);
}

test('four keep-alive tabs of eleven leave one rotating place', () => {
  const cache = new PanelCache();
  visit(cache, arranged('abcdefghijk', { a: KEPT, b: KEPT, c: KEPT, d: KEPT }), 'abcdefghijkb', 5);
  deepEqual(cache.attached, [...'abcdk']);
});

test('the least recently selected panel goes first', () => {
  const cache = new PanelCache();
  visit(cache, arranged('abcd'), 'abcad', 3);
  deepEqual(cache.attached, [...'acd']);
});

test('the selected panel attaches over the cap', () => {
  const cache = new PanelCache();
  equal(visit(cache, arranged('ab', { a: KEPT }), 'ab', 1), false);
  deepEqual(cache.attached, [...'ab']);
});

test('an edited panel stays alive until its tab goes', () => {
  const [cache, tabs] = [new PanelCache(), arranged('abc')];
  visit(cache, tabs, 'a', 1);
  cache.markEdited('a');
  visit(cache, tabs, 'bc', 1);
  deepEqual([cache.attached, cache.alive], [['c'], ['a', 'c']]);
  visit(cache, arranged('bc'), 'c', 1);
  deepEqual(cache.alive, ['c']);
});
