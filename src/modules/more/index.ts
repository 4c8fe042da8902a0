import { createModule } from '../../core/module.js';
import { onDemand } from '../shared/loading/on-demand.js';
import { menuPart } from './menu-part.js';

/** `overflow="more"` and `max-tabs`. */
export const more = createModule({
  name: 'more',
  lazy: [
    {
      name: 'overflow',
      code: onDemand(() => import('./overflow.js')),
      isWanted: ({ host, tabs }) => host.overflow === 'more' && !tabs.hasSharedWrapper,
      renders: true,
      movesTabs: true,
    },
    menuPart,
  ],
});
