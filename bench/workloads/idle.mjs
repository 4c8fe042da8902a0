import { ours } from '../entrants/index.mjs';
import { interleave } from '../harness/sampling.mjs';

/** Shows how much of every timing is the measuring itself. */
export const idle = {
  id: 'idle',
  async inspect({ lab, samples }) {
    const stage = await lab.open(ours);
    const costs = await interleave([stage], samples, () => stage.measureScript(() => {}, null));
    await stage.close();
    const cost = costs.get(stage);
    return [{ title: 'Doing nothing: the cost of measuring', value: cost.total, unit: 'ms', cost }];
  },
};
