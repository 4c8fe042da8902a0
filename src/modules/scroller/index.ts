import { createModule } from '../../core/module.js';
import { onDemand } from '../shared/loading/on-demand.js';

/** `scroller="panel"`: each panel scrolls inside the host, and keeps its place through an eviction. */
export const scroller = createModule({
  name: 'scroller',
  attach({ host, placement }) {
    placement.pickScroller = () => host.scroller;
  },
  lazy: [
    {
      name: 'panel scroll',
      code: onDemand(() => import('./panel-scroll.js')),
      isWanted: ({ host }) => host.scroller === 'panel',
    },
  ],
});
