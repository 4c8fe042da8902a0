import { deepEqual, equal } from 'node:assert/strict';
import { test } from 'node:test';
import {
  clampOffset,
  placeReached,
  shiftsFor,
} from '../../dist/modules/shared/dragging/drag-layout.js';
import { placesFor, planMove } from '../../dist/modules/shared/dragging/move.js';
import { arranged, lettersOf, tabsOf } from './tabs.js';

test('an order ignores unknown and repeated values, and unlisted tabs keep their place', () => {
  const tabs = arranged('abcd');
  tabs.setOrder([...'dxdb']);
  equal(lettersOf(tabs.all), 'adcb');
});

test('an order that is set before any tab waits for them', () => {
  const tabs = arranged('');
  tabs.setOrder([...'cba']);
  tabs.setTabs(tabsOf('abc'));
  equal(lettersOf(tabs.all), 'cba');
});

test("the user's order survives additions and removals, and yields to the page's reordering", () => {
  const tabs = arranged('abc');
  tabs.setOrder([...'cab']);
  tabs.setTabs(tabsOf('acn'));
  equal(lettersOf(tabs.all), 'can');
  tabs.setTabs(tabsOf('nac'));
  equal(lettersOf(tabs.all), 'nac');
});

test("a saved order is held to today's fixed tabs and sections", () => {
  const tabs = arranged('abcde', { a: { fixed: true }, d: { section: 'x' }, e: { section: 'x' } });
  tabs.restore([...'edcba'], [...'ab']);
  deepEqual([lettersOf(tabs.all), lettersOf(tabs.shown)], ['acbed', 'aced']);
});

test('a move passes fixed tabs without pushing them, and stays in its section', () => {
  const tabs = tabsOf('abcde', { b: { fixed: true }, e: { section: 'x' } });
  const places = placesFor(tabs, 'a');
  equal(lettersOf(places), 'acd');
  deepEqual(planMove(tabs, places, 'a', Infinity), {
    value: 'a',
    from: 0,
    to: 3,
    order: [...'cbdae'],
  });
  equal(planMove(tabs, places, 'a', -1), undefined);
  deepEqual(placesFor(tabs, 'b'), []);
});

const line = [
  { start: 0, size: 100, movable: true },
  { start: 100, size: 40, movable: true },
  { start: 150, size: 60, movable: true },
];

test("a drag takes a place once its edge passes that one's middle", () => {
  deepEqual(
    [19, 21, 79, 81].map((offset) => placeReached(line, line[0], offset)),
    [0, 1, 1, 2],
  );
  deepEqual(
    [-29, -31, -101].map((offset) => placeReached(line, line[2], offset)),
    [2, 1, 0],
  );
  deepEqual(
    [-500, 500].map((offset) => clampOffset(line, line[1], offset)),
    [-100, 70],
  );
});

test('neighbours shift by the dragged size, and gaps stay', () => {
  const shifts = shiftsFor(line, line[0], 2);
  deepEqual(
    line.map((box) => shifts.get(box)),
    [110, -100, -110],
  );
});
