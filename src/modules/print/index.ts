import { createModule } from '../../core/module.js';
import { onDemand } from '../shared/loading/on-demand.js';

/** `print="all"`, and printing the whole of a panel that scrolls. */
export const print = createModule({
  name: 'print',
  lazy: [
    {
      name: 'print',
      code: onDemand(() => import('./print.js')),
      isWanted: ({ host, placement }) => host.print === 'all' || placement.scroller === 'panel',
    },
  ],
});
