import type { LazyPart } from '../../core/module.js';
import { onDemand } from '../shared/loading/on-demand.js';
import type MoreMenu from './more-menu.js';

/** The More menu. It has no `isWanted`, so it loads only when the user first opens the menu. */
export const menuPart: LazyPart<MoreMenu> = {
  name: 'More menu',
  code: onDemand(() => import('./more-menu.js')),
  renders: true,
};
