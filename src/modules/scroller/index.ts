import { createModule } from '../../core/module.js';
import { onDemand } from '../shared/loading/on-demand.js';
import { scrollerStyles } from './scroller.styles.js';

/** `scroller="panel"`: each panel scrolls inside the host, and keeps its place through an eviction. */
export const scroller = createModule({
  name: 'scroller',
  styles: [scrollerStyles],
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
