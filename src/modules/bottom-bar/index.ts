import { createModule } from '../../core/module.js';
import { onDemand } from '../shared/loading/on-demand.js';

/** Keeps a bottom bar clear of the on-screen keyboard, and the focused element clear of the bar. */
export const bottomBar = createModule({
  name: 'bottomBar',
  lazy: [
    {
      name: 'on-screen keyboard',
      code: onDemand(() => import('./on-screen-keyboard.js')),
      isWanted: ({ placement }) => placement.side === 'bottom' && navigator.maxTouchPoints,
    },
    {
      name: 'focus clearance',
      code: onDemand(() => import('./focus-clearance.js')),
      isWanted: ({ host, placement }) => placement.side === 'bottom' && host.scroller === 'page',
    },
  ],
});
