import { createModule } from '../../core/module.js';
import { MouseHold } from './mouse-hold.js';

/** The bar doesn't scroll or close up under the mouse, so that a second click lands where it is aimed. */
export const mouseHold = createModule({ name: 'mouseHold', attach: (core) => new MouseHold(core) });
