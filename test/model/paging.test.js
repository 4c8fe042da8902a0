import { deepEqual, equal, ok } from 'node:assert/strict';
import { test } from 'node:test';
import { Drag, pathToRest, STEP_MS, valueAt } from '../../dist/modules/swipe/paging.js';

const BOTH_WAYS = [-400, 400];
const AT_THE_START = [0, 400];

/** `moves` are pairs of travel and time. */
function sideAfter(moves, liftTime, from = 0, bounds = BOTH_WAYS) {
  const drag = new Drag(from, bounds, 400);
  for (const [travel, time] of moves) drag.moveBy(travel, time);
  return drag.release(liftTime).side;
}

const slowly = (travel) => [[travel, 1000]];
const flick = (from, to) => [
  [from, 950],
  [to, 1000],
];

test('the content follows the finger within bounds, and resists beyond them', () => {
  const drag = new Drag(0, AT_THE_START, 400);
  const positions = [150, 400, -100, -400, -1e6].map((travel) => drag.moveBy(travel, 0));
  deepEqual(positions.map(Math.round), [150, 400, -48, -142, -400]);
});

test('a catch leaves the content where it was, beyond an end too', () => {
  for (const from of [120, -60]) equal(new Drag(from, AT_THE_START, 400).moveBy(0, 0), from);
});

test('a slow drag lands on the nearest panel', () => {
  const sides = [199, 200, -199, -200].map((travel) => sideAfter(slowly(travel), 1000));
  deepEqual(sides, [0, 1, 0, -1]);
});

test('a flick goes on, unless it is a twitch or the finger rested', () => {
  equal(sideAfter(flick(10, 40), 1000), 1);
  equal(sideAfter(flick(-10, -40), 1000), -1);
  equal(sideAfter(flick(0, 18), 1000), 0);
  equal(sideAfter(flick(10, 40), 1200), 0);
});

test('a flick back calls a long drag off', () => {
  equal(sideAfter(flick(350, 300), 1000), 0);
});

test('a second flick goes a second panel on, before the first has landed', () => {
  equal(sideAfter(flick(10, 60), 1000, -200), 1);
  equal(sideAfter(slowly(220), 1000, -200), 0);
});

test('a drag out of a bounce counts from where it began', () => {
  equal(sideAfter(slowly(220), 1000, -100, AT_THE_START), 1);
});

test('moves at one instant have no speed', () => {
  const drag = new Drag(0, BOTH_WAYS, 400);
  for (const travel of [30, 60]) drag.moveBy(travel, 5);
  deepEqual(drag.release(5), { side: 0, speed: 0 });
});

test('the flight ends at rest within half a second, and never overshoots', () => {
  for (const speed of [0, -1, -50]) {
    const path = pathToRest(300, speed);
    deepEqual([path[0], path.at(-1)], [300, 0]);
    deepEqual(
      path,
      path.toSorted((a, b) => b - a),
    );
    ok(path.length * STEP_MS < 500);
  }
  deepEqual(pathToRest(0, 0), [0]);
});

test('the flight takes up the speed of the finger', () => {
  const secondSteps = [-2, 0, 2].map((speed) => Math.round(pathToRest(300, speed)[1]));
  deepEqual(secondSteps, [278, 295, 311]);
});

test('valueAt blends neighbours, and stops at the ends', () => {
  const values = [-1, 0.5, 1, 1.25, 9].map((index) => valueAt([0, 10, 50], index));
  deepEqual(values, [0, 5, 10, 20, 50]);
});
