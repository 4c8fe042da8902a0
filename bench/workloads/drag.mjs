import { makeTabs, smallPanel } from '../content.mjs';
import { ours } from '../entrants/index.mjs';
import { VIEWPORT } from '../harness/lab.mjs';
import { stepsOf } from '../harness/meter.mjs';
import { medianCost, slowest } from '../harness/sampling.mjs';

const COUNT = 200;
const SWEEP_MOVES = 60;
const EDGE_MOVES = 60;

/** Across the bar, then a tremble at its end, which scrolls it. */
function* pathFrom({ x, y }) {
  const edge = VIEWPORT.width - 20;
  for (let move = 1; move <= SWEEP_MOVES; move++) {
    yield { x: x + ((edge - x) * move) / SWEEP_MOVES, y };
  }
  for (let move = 1; move <= EDGE_MOVES; move++) yield { x: edge - (move % 2), y };
}

/** Chromium delivers one mouse move a frame, so the work between two moves is at least a frame's. */
async function measureFrames(lab) {
  const tabs = makeTabs(COUNT, smallPanel);
  const stage = await lab.open(ours);
  const { meter, mouse, page } = stage;
  await stage.show(ours.markup(tabs, { attributes: 'reorderable' }));
  const inView = await page.evaluate(
    () =>
      [...document.querySelectorAll('tab-item')].filter(
        (tab) => tab.getBoundingClientRect().left < innerWidth,
      ).length,
  );
  const start = await stage.hover(1);
  await mouse.press();
  const readings = [await meter.read()];
  for (const point of pathFrom(start)) {
    await mouse.moveTo(point);
    readings.push(await meter.read());
  }
  await mouse.release();
  await mouse.moveTo(start);
  readings.push(await meter.read());
  await meter.rest();

  const order = await page.evaluate(() => document.querySelector('tab-host').order);
  const place = order.indexOf(tabs[1].id);
  if (place <= inView) throw new Error(`The drag ended at place ${place}, without scrolling.`);
  await stage.expect({ count: COUNT, panel: 0 });
  await stage.close();
  const frames = stepsOf(readings);
  return { moves: frames.slice(0, -1), drop: frames.at(-1) };
}

export const drag = {
  id: 'drag',
  async inspect({ lab, samples }) {
    const drags = [];
    while (drags.length < samples / 2) drags.push(await measureFrames(lab));
    return [
      ['median frame', medianCost(drags.flatMap(({ moves }) => moves))],
      ['slowest frame before the drop', medianCost(drags.map(({ moves }) => slowest(moves)))],
      ['the drop', medianCost(drags.map(({ drop }) => drop))],
    ].map(([which, cost]) => ({
      title: `Drag among ${COUNT} tabs, ${which}`,
      value: cost.total,
      unit: 'ms',
      limit: 8,
      cost,
    }));
  },
};
