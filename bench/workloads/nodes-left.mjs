import { makeTabs, tablePanel } from '../content.mjs';
import { ours } from '../entrants/index.mjs';

/** Runs in the page. Waits until the panel has been drawn. */
async function select(value) {
  document.querySelector('tab-host').value = value;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** Runs in the page. */
function countPanelNodes() {
  const count = (node) => [...node.childNodes].reduce((sum, child) => sum + count(child), 1);
  return count(document.querySelector('[data-panel]'));
}

export const nodesLeft = {
  id: 'nodes-left',
  async inspect({ lab }) {
    const tabs = makeTabs(50, tablePanel);
    const stage = await lab.open(ours);
    await stage.show(ours.markup(tabs, { templates: true }));
    const perPanel = await stage.page.evaluate(countPanelNodes);
    // The first panel is built by now, and belongs in the count.
    const withoutPanels = (await stage.countLive()).nodes - perPanel;
    for (const [index, { id }] of tabs.entries()) {
      await stage.page.evaluate(select, id);
      await stage.expect({ count: tabs.length, panel: index });
    }
    await stage.meter.rest();
    const nodes = (await stage.countLive()).nodes - withoutPanels;
    await stage.close();
    return [
      {
        title: `Nodes left after visiting 50 template tabs (${nodes.toLocaleString('en')}, at ${perPanel.toLocaleString('en')} a panel)`,
        // Rounded, because each attached panel also has a few nodes around it.
        value: Number((nodes / perPanel).toFixed(1)),
        unit: 'panels',
        limit: 5,
      },
    ];
  },
};
