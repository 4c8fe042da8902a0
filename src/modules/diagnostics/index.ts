import type { Core } from '../../core/core.js';
import { createModule, type LazyPart, type Part } from '../../core/module.js';
import { SETTLE_MS } from '../../dom/timing.js';
import { itemHooks } from '../../item/protocol.js';
import { onDemand } from '../shared/loading/on-demand.js';
import { warnIfMisplaced } from './misplaced-item.js';
import { looksOdd, needsSeparateTabs } from './mistakes.js';
import type Diagnostics from './diagnostics.js';

const reporter: LazyPart<Diagnostics> = {
  name: 'diagnostics',
  code: onDemand(() => import('./diagnostics.js')),
};

/** Reports odd markup once it has stayed unchanged for longer than a framework's update takes. */
function watchForMistakes(core: Core): Part {
  const { children, modules, selection, tabs } = core;
  let timer: number | undefined;
  let checkedChildren: unknown;
  let checkedValue = '';
  return {
    hostUpdated() {
      if (tabs.hasSharedWrapper && needsSeparateTabs(core)) {
        modules.use(reporter, (part) => part.reportSharedWrappers());
      }
      const awaited = selection.selected ? '' : selection.value;
      if (checkedChildren === children.bySlot && checkedValue === awaited) return;
      checkedChildren = children.bySlot;
      checkedValue = awaited;
      if (timer) clearTimeout(timer);
      if (children.areArriving || !looksOdd(core)) return;
      timer = setTimeout(() => modules.use(reporter, (part) => part.report()), SETTLE_MS);
    },
    hostDisconnected: () => clearTimeout(timer),
  };
}

/** Warns of mistakes in the markup, such as a panel whose `slot` names no tab. */
export const diagnostics = createModule({
  name: 'diagnostics',
  beforeDefine: () => (itemHooks.checkPlace = warnIfMisplaced),
  attach: watchForMistakes,
  lazy: [reporter],
});
