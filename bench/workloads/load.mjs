import { makeTabs, smallPanel } from '../content.mjs';
import { interleave } from '../harness/sampling.mjs';

const COUNT = 12;

export const load = {
  id: 'load',
  title: 'Load a 12-tab page, script included',
  limit: 0.75,
  aim: 0.55,
  compare: ({ lab, entrants, samples }) =>
    interleave(entrants, samples, async (entrant) => {
      const markup = entrant.markup(makeTabs(COUNT, smallPanel));
      const { stage, url } = await lab.openBefore(entrant, markup);
      const cost = await stage.meter.measureLoad(url);
      await stage.expect({ count: COUNT, panel: 0 });
      await stage.close();
      return cost;
    }),
};
