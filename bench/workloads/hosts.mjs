import { each, makeGroups } from '../content.mjs';
import { ours } from '../entrants/index.mjs';
import { interleave } from '../harness/sampling.mjs';
import { fillStage } from '../harness/stage.mjs';
import { mount, warmUp } from './mount.mjs';

const HOSTS = 100;
const groups = makeGroups(HOSTS, 3);

export const hostWeight = {
  id: 'host-weight',
  async inspect({ lab }) {
    const stage = await lab.open(ours);
    await warmUp(stage);
    const before = await stage.countLive();
    await mount(stage, groups);
    const after = await stage.countLive();
    await stage.close();
    const perHost = (counter) => (after[counter] - before[counter]) / HOSTS;
    return [
      {
        title: 'A resting host of three tabs, markup included',
        value: perHost('nodes'),
        unit: 'nodes',
        limit: 60,
      },
      { title: 'Its listeners', value: perHost('jsEventListeners'), unit: 'listeners', limit: 8 },
    ];
  },
};

/** Runs in the page. No library, so that little of the cost is the components' own. */
function defineComponents() {
  window.answers = new Map();
  class Tab extends HTMLElement {
    connectedCallback() {
      const item = document.createElement('tab-item');
      item.setAttribute('value', this.getAttribute('value'));
      item.textContent = this.textContent;
      this.attachShadow({ mode: 'open' }).append(item);
    }
  }
  class Panel extends HTMLElement {
    connectedCallback() {
      const callback = (tab) => window.answers.set(this, tab);
      const request = { context: 'tab-host/tab', contextTarget: this, subscribe: true, callback };
      this.dispatchEvent(Object.assign(new Event('context-request', { bubbles: true }), request));
    }
  }
  customElements.define('bench-tab', Tab);
  customElements.define('bench-panel', Panel);
}

async function mountWrapped(stage) {
  const markup = each(groups, (tabs) => ours.markup(tabs))
    .replaceAll('tab-item', 'bench-tab')
    .replaceAll('section', 'bench-panel');
  await stage.page.evaluate(defineComponents);
  const cost = await stage.measureScript(fillStage, markup);
  await stage.expect({ count: 0, panel: groups.map(() => 0) });
  const told = await stage.page.evaluate(
    () =>
      [...window.answers.values()].filter(
        ({ item, showing }) => item.selected === showing && item.offsetWidth,
      ).length,
  );
  if (told !== HOSTS * 3) throw new Error(`Only ${told} panels know their tab.`);
  return cost;
}

export const wrappedHosts = {
  id: 'wrapped-hosts',
  async inspect({ lab, samples }) {
    const ways = [(stage) => mount(stage, groups), mountWrapped];
    const costs = await interleave(ways, samples, async (way) => {
      const stage = await lab.open(ours);
      const cost = await way(stage);
      await stage.close();
      return cost;
    });
    const [plain, wrapped] = ways.map((way) => costs.get(way));
    const title = 'Mount 100 hosts with wrapped tabs and panels that ask for their context';
    return [
      { title, value: wrapped.total, unit: 'ms', cost: wrapped },
      {
        title: 'The same, against plain ones',
        value: wrapped.total / plain.total,
        unit: 'times',
        limit: 1.3,
      },
    ];
  },
};
