import { createModule } from '../../core/module.js';
import { onDemand } from '../shared/loading/on-demand.js';

/** With `scroller="panel"`, an evicted panel returns to its scroll position. */
export const panelScroll = createModule({
  name: 'panelScroll',
  lazy: [
    {
      name: 'panel scroll',
      code: onDemand(() => import('./panel-scroll.js')),
      isWanted: ({ host }) => host.scroller === 'panel',
    },
  ],
});
