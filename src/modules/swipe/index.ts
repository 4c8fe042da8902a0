import { createModule } from '../../core/module.js';
import { onDemand } from '../shared/loading/on-demand.js';

/** The `swipe` attribute. */
export const swipe = createModule({
  name: 'swipe',
  lazy: [
    {
      name: 'swipe',
      code: onDemand(() => import('./swipe.js')),
      isWanted: ({ host }) => host.swipe,
    },
  ],
});
