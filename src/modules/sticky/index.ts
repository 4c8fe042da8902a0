import { createModule } from '../../core/module.js';
import { onDemand } from '../shared/loading/on-demand.js';

/** The `sticky` attribute. */
export const sticky = createModule({
  name: 'sticky',
  lazy: [
    {
      name: 'sticky',
      code: onDemand(() => import('./sticky.js')),
      isWanted: ({ host }) => host.sticky,
    },
  ],
});
