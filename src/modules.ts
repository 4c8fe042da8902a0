import type { TabModule } from './core/module.js';
import { accessory } from './modules/accessory/index.js';
import { action } from './modules/action/index.js';
import { context } from './modules/context/index.js';
import { diagnostics } from './modules/diagnostics/index.js';
import { edit } from './modules/edit/index.js';
import { haptics } from './modules/haptics/index.js';
import { languages } from './modules/languages/index.js';
import { lateListeners } from './modules/late-listeners/index.js';
import { minimize } from './modules/minimize/index.js';
import { modals } from './modules/modals/index.js';
import { more } from './modules/more/index.js';
import { mouseHold } from './modules/mouse-hold/index.js';
import { navigation } from './modules/navigation/index.js';
import { persist } from './modules/persist/index.js';
import { pill } from './modules/pill/index.js';
import { placement } from './modules/placement/index.js';
import { preload } from './modules/preload/index.js';
import { presence } from './modules/presence/index.js';
import { print } from './modules/print/index.js';
import { reorder } from './modules/reorder/index.js';
import { reveal } from './modules/reveal/index.js';
import { scroller } from './modules/scroller/index.js';
import { sticky } from './modules/sticky/index.js';
import { swipe } from './modules/swipe/index.js';
import { sync } from './modules/sync/index.js';
import { transition } from './modules/transition/index.js';
import { urlParam } from './modules/url-param/index.js';
import { waiting } from './modules/waiting/index.js';
import { wrappers } from './modules/wrappers/index.js';

export {
  accessory,
  action,
  context,
  diagnostics,
  edit,
  haptics,
  languages,
  lateListeners,
  minimize,
  modals,
  more,
  mouseHold,
  navigation,
  persist,
  pill,
  placement,
  preload,
  presence,
  print,
  reorder,
  reveal,
  scroller,
  sticky,
  swipe,
  sync,
  transition,
  urlParam,
  waiting,
  wrappers,
};

/** Every module. */
export const all: readonly TabModule[] = [
  accessory,
  action,
  context,
  diagnostics,
  edit,
  haptics,
  languages,
  lateListeners,
  minimize,
  modals,
  more,
  mouseHold,
  navigation,
  persist,
  pill,
  placement,
  preload,
  presence,
  print,
  reorder,
  reveal,
  scroller,
  sticky,
  swipe,
  sync,
  transition,
  urlParam,
  waiting,
  wrappers,
];
