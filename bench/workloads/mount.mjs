import { makeTabs, smallPanel, tablePanel } from '../content.mjs';
import { interleave } from '../harness/sampling.mjs';
import { fillStage } from '../harness/stage.mjs';

/** Pays the costs that come only once a page: compiling code, parsing styles, loading fonts. */
export async function warmUp(stage) {
  await stage.show(stage.entrant.markup(makeTabs(12, smallPanel)));
  await stage.show('');
}

function mounting(count, panel, options) {
  return ({ lab, entrants, samples, warm }) => {
    const tabs = makeTabs(count, panel);
    return interleave(entrants, samples, async (entrant) => {
      const stage = await lab.open(entrant);
      if (warm) await warmUp(stage);
      const cost = await stage.measureScript(fillStage, entrant.markup(tabs, options));
      await stage.expect({ count, panel: 0 });
      await stage.close();
      return cost;
    });
  };
}

export const mountFew = {
  id: 'mount-12',
  title: 'Mount 12 tabs with small panels',
  limit: 1,
  aim: 0.7,
  compare: mounting(12, smallPanel),
};

export const mountMany = {
  id: 'mount-1000',
  title: 'Mount 1,000 tabs with small panels',
  limit: 0.5,
  aim: 0.25,
  compare: mounting(1000, smallPanel),
};

export const mountTables = {
  id: 'mount-tables',
  title: 'Mount 50 tabs with tables, ours as templates',
  limit: 0.5,
  aim: 0.25,
  compare: mounting(50, tablePanel, { templates: true }),
};
