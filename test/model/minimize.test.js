import { deepEqual, equal } from 'node:assert/strict';
import { test } from 'node:test';
import { ScrollDirection, travelBetween } from '../../dist/modules/minimize/scroll-direction.js';
import { smallBar } from '../../dist/modules/minimize/small-bar.js';

const at = (top, range = 1000) => ({ top, range });

function directionsAlong(...tops) {
  const direction = new ScrollDirection();
  return tops.slice(1).map((top, index) => direction.follow(at(tops[index]), at(top)) ?? '-');
}

test('a direction takes a run of 24 pixels, and a turn starts a new run', () => {
  deepEqual(directionsAlong(100, 110, 123, 124), ['-', '-', 'down']);
  deepEqual(directionsAlong(100, 300, 290, 310, 300, 286), ['down', '-', '-', '-', 'up']);
});

test('reaching the top is up, however short the way', () => {
  deepEqual(directionsAlong(5, 0), ['up']);
});

test('a bounce at either end is no reversal', () => {
  deepEqual(directionsAlong(900, 1060, 1020, 1000), ['down', '-', '-']);
  deepEqual(directionsAlong(100, -80, -30, 0), ['up', '-', '-']);
});

test('what a change of size explains is no travel', () => {
  equal(travelBetween(at(200), at(500, 1300)), 0);
  equal(travelBetween(at(200), at(540, 1300)), 40);
  equal(travelBetween(at(1000), at(700, 700)), 0);
  equal(travelBetween(at(200), at(150, 1300)), -50);
});

const EDGE_TO_EDGE = { width: 390, height: 56, margin: 0, safeArea: 0, faceWidth: 0 };

test('the small bar floats clear of the edges, with the accessory beside it', () => {
  deepEqual(smallBar(EDGE_TO_EDGE), {
    start: 12,
    bottom: 12,
    width: 48,
    accessoryStart: 68,
    accessoryEnd: 12,
  });
  equal(smallBar({ ...EDGE_TO_EDGE, height: 90, safeArea: 34 }).bottom, 38);
  equal(smallBar({ ...EDGE_TO_EDGE, hasButton: true }).accessoryEnd, 68);
});

test('in a floating bar, the capsule is concentric with the end', () => {
  const { start, bottom } = smallBar({ ...EDGE_TO_EDGE, height: 64, margin: 16 });
  deepEqual([start, bottom], [8, 8]);
});

test('a label widens the capsule, as far as there is room', () => {
  equal(smallBar({ ...EDGE_TO_EDGE, faceWidth: 60 }).width, 92);
  equal(smallBar({ ...EDGE_TO_EDGE, faceWidth: 600 }).width, 366);
});
