import { makeTabs, smallPanel, tablePanel } from '../content.mjs';
import { measureToPaint } from '../harness/first-paint.mjs';
import { interleave } from '../harness/sampling.mjs';

const clickToRest = ({ meter, mouse }) => meter.measure(() => mouse.click());

const clickToPaint = (stage, index) => measureToPaint(stage, `[data-panel="${index}"]`);

/** Clicks the tabs in `visits` unmeasured, then measures a click on `target(round)` each round. */
function switching({ count, panel, visits, target, measure = clickToRest }) {
  async function clickTab(stage, index, click) {
    await stage.hover(index);
    const cost = await click(stage, index);
    await stage.expect({ count, panel: index });
    return cost;
  }

  return async ({ lab, entrants, samples }) => {
    const tabs = makeTabs(count, panel);
    const stages = new Map();
    for (const entrant of entrants) {
      const stage = await lab.open(entrant);
      stages.set(entrant, stage);
      await stage.show(entrant.markup(tabs));
      for (const index of visits) await clickTab(stage, index, clickToRest);
    }
    const costs = await interleave(entrants, samples, (entrant, round) =>
      clickTab(stages.get(entrant), target(round), measure),
    );
    for (const stage of stages.values()) await stage.close();
    return costs;
  };
}

export const switchSmall = {
  id: 'click-paint',
  title: 'Click among 12 small panels, up to the first paint',
  limit: 1.38,
  aim: 0.9,
  compare: switching({
    count: 12,
    panel: smallPanel,
    visits: [1],
    target: (round) => (round + 2) % 12,
    measure: clickToPaint,
  }),
};

export const switchVisited = {
  id: 'switch-visited',
  title: 'Switch among four visited tables of 300 × 6 cells',
  limit: 0.35,
  aim: 0.25,
  compare: switching({
    count: 4,
    panel: tablePanel,
    visits: [1, 2, 3],
    target: (round) => round % 4,
  }),
};

export const switchUnvisited = {
  id: 'switch-unvisited',
  title: 'Switch to an unvisited tab among 1,000',
  limit: 1.5,
  aim: 0.9,
  compare: switching({
    count: 1000,
    panel: smallPanel,
    visits: [1],
    // A stride that shares no factor with the range spreads over the bar and never repeats.
    target: (round) => 2 + (((round + 1) * 137) % 998),
  }),
};
