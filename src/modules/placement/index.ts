import { createModule } from '../../core/module.js';
import { scroller } from '../scroller/index.js';
import { onDemand } from '../shared/loading/on-demand.js';
import { bottomStyles } from './bottom.styles.js';
import { followPlacement } from './side.js';
import { sideStyles } from './side.styles.js';

/** The `placement` attribute: a bar at the bottom, at a side, or adaptive. */
export const placement = createModule({
  name: 'placement',
  needs: [scroller],
  styles: [bottomStyles, sideStyles],
  attach: followPlacement,
  lazy: [
    {
      name: 'bottom bar',
      code: onDemand(() => import('./bottom-bar.js')),
      isWanted: ({ placement }) => placement.side === 'bottom',
    },
  ],
});
