import { each, makeGroups, makeTabs, smallPanel, tablePanel } from '../content.mjs';
import { interleave } from '../harness/sampling.mjs';
import { fillStage } from '../harness/stage.mjs';

/** Pays the costs that come only once a page: compiling code, parsing styles, loading fonts. */
export async function warmUp(stage) {
  await stage.show(stage.entrant.markup(makeTabs(12, smallPanel)));
  await stage.show('');
}

/** Measures the mount of a host for each group of tabs. */
export async function mount(stage, groups, options) {
  const markup = each(groups, (tabs) => stage.entrant.markup(tabs, options));
  const cost = await stage.measureScript(fillStage, markup);
  await stage.expect({ count: groups.flat().length, panel: groups.map(() => 0) });
  return cost;
}

function mounting(groups, options) {
  return ({ lab, entrants, samples, warm }) =>
    interleave(entrants, samples, async (entrant) => {
      const stage = await lab.open(entrant);
      if (warm) await warmUp(stage);
      const cost = await mount(stage, groups, options);
      await stage.close();
      return cost;
    });
}

export const mountFew = {
  id: 'mount-12',
  title: 'Mount 12 tabs with small panels',
  limit: 1,
  aim: 0.7,
  compare: mounting([makeTabs(12, smallPanel)]),
};

export const mountMany = {
  id: 'mount-1000',
  title: 'Mount 1,000 tabs with small panels',
  limit: 0.35,
  aim: 0.2,
  compare: mounting([makeTabs(1000, smallPanel)]),
};

export const mountHosts = {
  id: 'mount-hosts',
  title: 'Mount 100 hosts of three tabs',
  limit: 0.75,
  aim: 0.3,
  compare: mounting(makeGroups(100, 3)),
};

export const mountTables = {
  id: 'mount-tables',
  title: 'Mount 50 tabs with tables, ours as templates',
  limit: 0.5,
  aim: 0.25,
  compare: mounting([makeTabs(50, tablePanel)], { templates: true }),
};
