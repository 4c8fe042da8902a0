import { setTimeout as sleep } from 'node:timers/promises';
import { makeTabs, tablePanel } from '../content.mjs';
import { ours } from '../entrants/index.mjs';
import { stepsOf } from '../harness/meter.mjs';
import { medianCost, slowest } from '../harness/sampling.mjs';

const COUNT = 4;
const MOVES = 40;
const [LEFT, RIGHT, Y] = [240, 1040, 400];
/** Two frames, so that no two moves share one. */
const MOVE_INTERVAL_MS = 34;

/** Swipes from panel `from` to its neighbour `to`. Returns the work of each move, and of the lift. */
async function measureSwipe(stage, from, to) {
  const { finger, meter, page } = stage;
  const [start, end] = to > from ? [RIGHT, LEFT] : [LEFT, RIGHT];
  await finger.press({ x: start, y: Y });
  const readings = [await meter.read()];
  for (let move = 1; move <= MOVES; move++) {
    await finger.moveTo({ x: start + ((end - start) * move) / MOVES, y: Y });
    await sleep(MOVE_INTERVAL_MS);
    readings.push(await meter.read());
  }
  const offset = await page.evaluate(
    (index) => document.querySelector(`[data-panel="${index}"]`).getBoundingClientRect().left,
    from,
  );
  if (offset / (end - start) < 0.9) throw new Error(`The panel followed by only ${offset} px.`);
  const lift = await meter.measure(() => finger.lift());
  await stage.expect({ count: COUNT, panel: to });
  return { moves: stepsOf(readings), lift };
}

async function thereAndBack(lab) {
  const stage = await lab.open(ours, '', { hasTouch: true });
  await stage.show(ours.markup(makeTabs(COUNT, tablePanel), { attributes: 'swipe' }));
  const swipes = [await measureSwipe(stage, 0, 1), await measureSwipe(stage, 1, 0)];
  await stage.close();
  return swipes;
}

export const swipe = {
  id: 'swipe',
  async inspect({ lab, samples }) {
    const trips = [];
    while (trips.length < samples / 2) trips.push(await thereAndBack(lab));
    const swipes = trips.flat();
    return [
      ['median frame', swipes.flatMap(({ moves }) => moves), 4],
      ['slowest frame, to a visited tab', trips.map(([, back]) => slowest(back.moves)), 4],
      ['slowest frame, to a new tab', trips.map(([there]) => slowest(there.moves)), 4],
      ['from the lift to rest', swipes.map(({ lift }) => lift)],
    ].map(([which, costs, limit]) => {
      const cost = medianCost(costs);
      return {
        title: `Swipe between tables, ${which}`,
        value: cost.total,
        unit: 'ms',
        limit,
        cost,
      };
    });
  },
};
