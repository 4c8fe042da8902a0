import { createModule } from '../../core/module.js';
import { onDemand } from '../shared/loading/on-demand.js';

/** A tab's `preload` attribute. */
export const preload = createModule({
  name: 'preload',
  lazy: [
    {
      name: 'preload',
      code: onDemand(() => import('./preload.js')),
      isWanted: ({ children }) => children.hasPreload,
    },
  ],
});
