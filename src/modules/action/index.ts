import { createModule } from '../../core/module.js';
import { onDemand } from '../shared/loading/on-demand.js';

/** The raised button in `bar-action`, and its menu in `bar-menu`. */
export const action = createModule({
  name: 'action',
  lazy: [
    {
      name: 'action button',
      code: onDemand(() => import('./action-button.js')),
      isWanted: ({ children }) => children.bySlot.has('bar-action'),
      movesTabs: true,
    },
    {
      name: 'action menu',
      code: onDemand(() => import('./action-menu.js')),
      isWanted: ({ children }) => children.bySlot.has('bar-menu'),
      renders: true,
    },
  ],
});
