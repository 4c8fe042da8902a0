import { deepEqual, equal } from 'node:assert/strict';
import { test } from 'node:test';
import { Selection } from '../../dist/model/selection.js';
import { arranged, tabsOf } from './tabs.js';

function selecting(value, letters, extra) {
  const [selection, tabs] = [new Selection(), arranged(letters, extra)];
  selection.request(value);
  const first = selection.settle(tabs);
  const change = (...next) => {
    tabs.setTabs(tabsOf(...next));
    return selection.settle(tabs);
  };
  return { selection, tabs, first, change };
}

test('the default is the first enabled, shown tab, and is no change', () => {
  const { selection, first } = selecting('', 'abc', { a: { disabled: true }, b: { hidden: true } });
  deepEqual([selection.selected, first], ['c', undefined]);
});

test('a value that names no tab waits for it', () => {
  const { selection, change } = selecting('z', 'ab');
  deepEqual([selection.value, selection.selected], ['z', '']);
  equal(change('abz'), undefined);
  equal(selection.selected, 'z');
});

for (const [rest, extra, value] of [
  ['abde', {}, 'd'],
  ['abde', { d: { disabled: true } }, 'e'],
  ['ab', {}, 'b'],
  ['ae', {}, 'e'],
  ['abcde', { c: { hidden: true } }, 'd'],
  ['xy', {}, 'x'],
  ['', {}, ''],
]) {
  test(`c falls back to "${value}" among "${rest}" ${JSON.stringify(extra)}`, () => {
    deepEqual(selecting('c', 'abcde').change(rest, extra), {
      value,
      previous: 'c',
      source: 'fallback',
    });
  });
}

test('a selected tab that becomes disabled stays selected', () => {
  equal(selecting('a', 'ab').change('ab', { a: { disabled: true } }), undefined);
});

test('the strongest wish that is there applies, and a stronger one still may', () => {
  const { selection, change } = selecting('a', '');
  selection.wish('b', 'restore');
  selection.wish('z', 'url');
  equal(change('ab').source, 'restore');
  deepEqual(change('abz'), { value: 'z', previous: 'b', source: 'url' });
});

test('a choice ends the waiting', () => {
  const { selection, change } = selecting('a', 'ab');
  selection.wish('z', 'url');
  selection.choose('b', 'pointer');
  equal(change('ab').source, 'pointer');
  equal(change('abz'), undefined);
});

test("the page's value ends the waiting only by moving to another tab first", () => {
  for (const [value, arrivesWithIt, expected] of [
    ['', false, 'z'],
    ['b', true, 'z'],
    ['b', false, 'b'],
  ]) {
    const { selection, change } = selecting('a', 'ab');
    selection.wish('z', 'url');
    selection.request(value);
    if (!arrivesWithIt) change('ab');
    change('abz');
    equal(selection.selected, expected);
  }
});
