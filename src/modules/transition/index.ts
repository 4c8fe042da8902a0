import { createModule } from '../../core/module.js';
import { onDemand } from '../shared/loading/on-demand.js';

/** The `transition` attribute. */
export const transition = createModule({
  name: 'transition',
  lazy: [
    {
      name: 'transition',
      code: onDemand(() => import('./transition.js')),
      isWanted: ({ host }) => host.transition !== 'none',
    },
  ],
});
