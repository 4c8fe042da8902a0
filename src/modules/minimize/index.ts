import { createModule } from '../../core/module.js';
import { placement } from '../placement/index.js';
import { onDemand } from '../shared/loading/on-demand.js';

/** The `minimize` attribute. */
export const minimize = createModule({
  name: 'minimize',
  needs: [placement],
  lazy: [
    {
      name: 'minimize',
      code: onDemand(() => import('./minimize.js')),
      isWanted: ({ host }) => host.minimize,
      renders: true,
    },
  ],
});
