import { makeTabs, smallPanel } from '../content.mjs';
import { ours } from '../entrants/index.mjs';
import { interleave } from '../harness/sampling.mjs';
import { fillStage } from '../harness/stage.mjs';
import { warmUp } from './mount.mjs';

const COUNTS = [1000, 10_000];

/** Runs in the page. */
function appendOneByOne(tabs) {
  const host = document.querySelector('tab-host');
  for (const { id, label, content } of tabs) {
    host.append(
      Object.assign(document.createElement('tab-item'), { value: id, textContent: label }),
    );
    host.append(Object.assign(document.createElement('section'), { slot: id, innerHTML: content }));
  }
}

function scaling(verb, measure) {
  return async ({ lab, samples }) => {
    // These samples are long and steady, so half as many do.
    const costs = await interleave(COUNTS, Math.ceil(samples / 2), async (count) => {
      const stage = await lab.open(ours);
      // One-time costs would pad the smaller job, and flatter the ratio.
      await warmUp(stage);
      const cost = await measure(stage, makeTabs(count, smallPanel));
      await stage.expect({ count, panel: 0 });
      await stage.close();
      return cost;
    });
    const [few, many] = COUNTS.map((count) => {
      const cost = costs.get(count);
      const title = `${verb} ${count.toLocaleString('en')} tabs`;
      return { title, value: cost.total, unit: 'ms', cost };
    });
    const title = `${many.title}, against ${COUNTS[0].toLocaleString('en')}`;
    return [few, many, { title, value: many.value / few.value, unit: 'times', limit: 12 }];
  };
}

export const mountScaling = {
  id: 'scale-mount',
  inspect: scaling('Mount', (stage, tabs) => stage.measureScript(fillStage, ours.markup(tabs))),
};

export const appendScaling = {
  id: 'scale-append',
  inspect: scaling('Append, one by one,', async (stage, tabs) => {
    await stage.show(ours.markup([]));
    return stage.measureScript(appendOneByOne, tabs);
  }),
};
