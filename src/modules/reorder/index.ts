import type { Core } from '../../core/core.js';
import { createModule, type LazyPart, type Part } from '../../core/module.js';
import { LONG_PRESS_MS } from '../../dom/timing.js';
import { onDemand } from '../shared/loading/on-demand.js';
import type Reorder from './reorder.js';

const reordering: LazyPart<Reorder> = {
  name: 'reorder',
  code: onDemand(() => import('./reorder.js')),
  isWanted: ({ host }) => host.reorderable,
};

let pressedAt = 0;

/**
 * Blocks scrolling after a long press, which starts a drag. This is in the eager part, because
 * `preventDefault()` can't wait for code to load.
 */
function preventScrollAfterLongPress(event: Event): void {
  if (event.type === 'touchstart') pressedAt = event.timeStamp;
  else if (event.cancelable && event.timeStamp - pressedAt >= LONG_PRESS_MS) event.preventDefault();
}

/**
 * Handles input before the lazy part has loaded, when a scroll or a move of the focus could no
 * longer be undone.
 */
const urgentInput = ({ host, modules, tabs, view }: Core): Part => ({
  hostUpdated() {
    const method = host.reorderable ? 'addEventListener' : 'removeEventListener';
    for (const type of ['touchstart', 'touchmove']) {
      view.list[method](type, preventScrollAfterLongPress, { passive: false });
    }
  },
  takeInput(event, { value }, step) {
    if (!step || !event.shiftKey || !host.reorderable || tabs.hasSharedWrapper) return false;
    event.preventDefault();
    modules.use(reordering, (part) => part.moveBy(value, step));
    return true;
  },
});

/** The `reorderable` attribute. */
export const reorder = createModule({ name: 'reorder', attach: urgentInput, lazy: [reordering] });
