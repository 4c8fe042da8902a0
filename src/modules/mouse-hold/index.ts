import { createModule } from '../../core/module.js';
import { onDemand } from '../shared/loading/on-demand.js';
import { holdUnderMouse } from './mouse-hold.js';

/** The bar doesn't scroll or close up under the mouse, so that a second click lands where it is aimed. */
export const mouseHold = createModule({
  name: 'mouseHold',
  attach: holdUnderMouse,
  lazy: [
    {
      name: 'closed room',
      code: onDemand(() => import('./closed-room.js')),
      isWanted: ({ tabs }) => tabs.shown.some(({ item }) => item.closable),
    },
  ],
});
