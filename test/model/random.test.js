import { deepEqual, equal, ok } from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { placesFor, planMove } from '../../dist/modules/shared/dragging/move.js';
import { PanelCache } from '../../dist/model/panel-cache.js';
import { Selection } from '../../dist/model/selection.js';
import { arranged, lettersOf, tabsOf } from './tabs.js';

const MAX = 3;
const value = fc.constantFrom(...'abcdefgh');

const toggle = (key) => (state, name) => {
  state.page = state.page.map((tab) => (tab.value === name ? { ...tab, [key]: !tab[key] } : tab));
};
const has = ({ page }, name) => page.some((tab) => tab.value === name);

const STEPS = {
  add: (state, name) => has(state, name) || state.page.unshift(...tabsOf(name)),
  remove: (state, name) => (state.page = state.page.filter((tab) => tab.value !== name)),
  rename(state, name, other) {
    if (!has(state, name) || has(state, other)) return;
    state.page = state.page.map((tab) => (tab.value === name ? { ...tab, value: other } : tab));
    const renames = new Map([[name, other]]);
    state.selection.rename(renames);
    state.cache.rename(renames);
    state.tabs.setTabs(state.page, renames);
    if (state.edited.delete(name)) state.edited.add(other);
  },
  reverse: (state) => state.page.reverse(),
  hide: toggle('hidden'),
  disable: toggle('disabled'),
  keep: toggle('keepAlive'),
  fix: toggle('fixed'),
  request: ({ selection }, name) => selection.request(name),
  choose: ({ selection }, name) => selection.choose(name, 'pointer'),
  wish: ({ selection }, name) => selection.wish(name, 'url'),
  restore: ({ tabs }, name, other) => tabs.restore([name, other, name], [other]),
  edit({ cache, selection, edited }) {
    cache.markEdited(selection.selected);
    edited.add(selection.selected);
  },
  move({ tabs }, name, other) {
    const fixedPlaces = () => tabs.all.map((tab) => tab.fixed && tab.value);
    const before = fixedPlaces();
    const move = planMove(tabs.all, placesFor(tabs.shown, name), name, 'abcdefgh'.indexOf(other));
    if (move) tabs.setOrder(move.order);
    deepEqual(fixedPlaces(), before);
  },
};

function settleAndCheck({ page, tabs, selection, cache, edited }) {
  const { selected: before, value: previous } = selection;
  const kept = cache.attached.filter((name) =>
    page.some((tab) => tab.value === name && tab.keepAlive),
  );
  tabs.setTabs(page);
  const change = selection.settle(tabs);
  cache.settle(tabs.byValue, selection.selected, MAX);
  const { selected } = selection;

  deepEqual([...lettersOf(tabs.all)].sort(), [...lettersOf(page)].sort());
  if (selected) ok(lettersOf(tabs.shown).includes(selected) && cache.attached.includes(selected));
  if (change) deepEqual([change.previous, change.value], [previous, selection.value]);
  else if (previous) equal(selection.value, previous);
  if (before && before === previous && !selected) ok(tabs.shown.every((tab) => tab.disabled));

  const evictable = cache.attached.filter(
    (name) => name !== selected && !tabs.byValue.get(name).keepAlive,
  );
  ok(cache.attached.length <= MAX || !evictable.length);
  for (const name of kept) ok(cache.attached.includes(name));
  for (const name of edited) {
    if (tabs.byValue.has(name)) ok(cache.alive.includes(name));
    else edited.delete(name);
  }
}

test('random sequences keep every invariant of the model', () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS), 'choose'), value, value);
  const property = fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
    const state = {
      page: tabsOf('abcde'),
      tabs: arranged(''),
      selection: new Selection(),
      cache: new PanelCache(),
      edited: new Set(),
    };
    for (const [kind, name, other] of steps) {
      STEPS[kind](state, name, other);
      settleAndCheck(state);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
