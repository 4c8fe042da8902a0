import { createModule } from '../../core/module.js';
import { onDemand } from '../shared/loading/on-demand.js';

/** The `minimize` attribute. */
export const minimize = createModule({
  name: 'minimize',
  lazy: [
    {
      name: 'minimize',
      code: onDemand(() => import('./minimize.js')),
      isWanted: ({ host }) => host.minimize,
      renders: true,
    },
  ],
});
