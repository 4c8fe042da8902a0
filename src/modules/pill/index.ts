import { createModule } from '../../core/module.js';
import { onDemand } from '../shared/loading/on-demand.js';

/** A pill indicator stretches as it slides to a tab of another length. */
export const pill = createModule({
  name: 'pill',
  lazy: [
    {
      name: 'pill',
      code: onDemand(() => import('./pill.js')),
      isWanted: ({ host, geometry }) => host.indicator === 'pill' || geometry.indicator.isPill,
    },
  ],
});
