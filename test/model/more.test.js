import { deepEqual, equal } from 'node:assert/strict';
import { test } from 'node:test';
import { countFitting, splitAt } from '../../dist/modules/more/fit.js';
import { findByPrefix } from '../../dist/modules/shared/popup/type-ahead.js';

const space = (whole, places = Infinity) => ({ whole, besideMore: whole - 50, places });

test('tabs that just fit need no More', () => {
  equal(countFitting([100, 100, 100], 0, space(300)), 3);
  equal(countFitting([100, 100, 100], 0, space(299)), 2);
});

test('More counts as a place, and one tab always stays', () => {
  equal(countFitting([10, 10, 10, 10], 0, space(999, 3)), 2);
  equal(countFitting([100, 100], 0, space(20, 1)), 1);
});

test('a wide selected tab from the menu takes the room that it needs', () => {
  equal(countFitting([50, 50, 50, 50, 150], 0, space(260)), 4);
  equal(countFitting([50, 50, 50, 50, 150], 4, space(260)), 2);
  deepEqual(splitAt([...'abcde'], 2, 'e'), [[...'ae'], [...'bcd']]);
});

test('type-ahead cycles on one letter, narrows on several, and ignores accents', () => {
  const names = ['Notes', 'Été', 'News'];
  const found = [
    ['n', 0],
    ['nn', 2],
    ['no', 0],
    ['E', 2],
    ['x', 0],
  ].map((each) => findByPrefix(names, ...each));
  deepEqual(found, [2, 0, 0, 1, -1]);
});
