import { makeGroups, makeTabs, smallPanel } from '../content.mjs';
import { ours } from '../entrants/index.mjs';
import { interleave } from '../harness/sampling.mjs';
import { mount, warmUp } from './mount.mjs';

const TABS = { noun: 'tabs', counts: [1000, 10_000] };
const PANELS = { noun: 'panels', counts: [200, 1600] };
const HOSTS = { noun: 'hosts', counts: [100, 1000] };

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

function scaling(verb, { noun, counts }, measure) {
  return async ({ lab, samples }) => {
    // These samples are long and steady, so half as many do.
    const costs = await interleave(counts, Math.ceil(samples / 2), async (count) => {
      const stage = await lab.open(ours);
      // One-time costs would pad the smaller job, and flatter the ratio.
      await warmUp(stage);
      const cost = await measure(stage, count);
      await stage.close();
      return cost;
    });
    const [few, many] = counts.map((count) => {
      const cost = costs.get(count);
      const title = `${verb} ${count.toLocaleString('en')} ${noun}`;
      return { title, value: cost.total, unit: 'ms', cost };
    });
    const title = `${many.title}, against ${counts[0].toLocaleString('en')}`;
    return [few, many, { title, value: many.value / few.value, unit: 'times', limit: 12 }];
  };
}

export const mountScaling = {
  id: 'scale-mount',
  inspect: scaling('Mount', TABS, (stage, count) => mount(stage, [makeTabs(count, smallPanel)])),
};

export const hostScaling = {
  id: 'scale-hosts',
  inspect: scaling('Mount', HOSTS, (stage, count) => mount(stage, makeGroups(count, 3))),
};

export const appendScaling = {
  id: 'scale-append',
  inspect: scaling('Append, one by one,', TABS, async (stage, count) => {
    await stage.show(ours.markup([]));
    const cost = await stage.measureScript(appendOneByOne, makeTabs(count, smallPanel));
    await stage.expect({ count, panel: 0 });
    return cost;
  }),
};

/** Runs in the page. */
function buildForPaper() {
  dispatchEvent(new Event('beforeprint'));
  window.built = document.querySelectorAll('[data-panel]').length;
  dispatchEvent(new Event('afterprint'));
}

export const printScaling = {
  id: 'scale-print',
  inspect: scaling('Build and free, for printing,', PANELS, async (stage, count) => {
    await stage.show(
      ours.markup(makeTabs(count, smallPanel), { templates: true, attributes: 'print="all"' }),
    );
    const cost = await stage.measureScript(buildForPaper);
    const built = await stage.page.evaluate(() => window.built);
    if (built !== count) throw new Error(`${built} panels were built, not ${count}.`);
    return cost;
  }),
};
