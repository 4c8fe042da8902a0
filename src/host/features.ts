import type { Extension } from '../core/module.js';
import type { Feature, Offer } from '../modules/feature.js';
import { asksTooMuch, watchForMistakes } from '../modules/diagnostics/mistakes.js';
import { editButton, reorderInput, syncChoices } from './stand-ins.js';

const editor = { name: 'editor', load: () => import('../modules/edit/editor.js') };

const diagnostics = {
  name: 'diagnostics',
  load: () => import('../modules/diagnostics/diagnostics.js'),
};

const reorder = {
  name: 'reorder',
  load: () => import('../modules/reorder/reorder.js'),
  isWanted: ({ host }: Offer) => host.reorderable,
};

const navigation = {
  name: 'navigation',
  load: () => import('../modules/navigation/navigation.js'),
  isWanted: ({ host }: Offer) => host.navigation,
};

const sync = {
  name: 'sync',
  load: () => import('../modules/sync/sync.js'),
  isWanted: ({ host }: Offer) => host.sync,
};

/** Everything that a page fetches only if it uses it. No other file outside `features/` names one. */
export const FEATURES: readonly Feature[] = [
  {
    name: 'overflow',
    load: () => import('../modules/more/overflow.js'),
    isWanted: ({ host, tabs }) => host.overflow === 'more' && !tabs.isRigid,
    movesTabs: true,
  },
  {
    name: 'action button',
    load: () => import('../modules/action/action-button.js'),
    isWanted: ({ children }) => children.bySlot.has('bar-action'),
    movesTabs: true,
  },
  {
    name: 'action menu',
    load: () => import('../modules/action/action-menu.js'),
    isWanted: ({ children }) => children.bySlot.has('bar-menu'),
  },
  reorder,
  navigation,
  {
    name: 'waiting',
    load: () => import('../modules/waiting/waiting.js'),
    isWanted: ({ actions }) => actions.waitingFor,
  },
  {
    name: 'swipe',
    load: () => import('../modules/swipe/swipe.js'),
    isWanted: ({ host }) => host.swipe,
  },
  {
    name: 'transition',
    load: () => import('../modules/transition/transition.js'),
    isWanted: ({ host }) => host.transition !== 'none',
  },
  {
    name: 'pill',
    load: () => import('../modules/pill/pill.js'),
    isWanted: ({ host, geometry }) => host.indicator === 'pill' || geometry.indicator.isPill,
  },
  {
    name: 'sticky',
    load: () => import('../modules/sticky/sticky.js'),
    isWanted: ({ host }) => host.sticky,
  },
  {
    name: 'minimize',
    load: () => import('../modules/minimize/minimize.js'),
    isWanted: ({ host }) => host.minimize,
  },
  {
    name: 'accessory',
    load: () => import('../modules/accessory/accessory.js'),
    isWanted: ({ children, tabs }) =>
      children.bySlot.has('bar-accessory') && !tabs.byValue.has('bar-accessory'),
  },
  {
    name: 'panel scroll',
    load: () => import('../modules/panel-scroll/panel-scroll.js'),
    isWanted: ({ host }) => host.scroller === 'panel',
  },
  sync,
  {
    name: 'preload',
    load: () => import('../modules/preload/preload.js'),
    isWanted: ({ children }) => children.hasPreload,
  },
  {
    name: 'print',
    load: () => import('../modules/print/print.js'),
    isWanted: ({ host }) => host.print === 'all' || host.scroller === 'panel',
  },
  {
    name: 'on-screen keyboard',
    load: () => import('../modules/bottom-bar/on-screen-keyboard.js'),
    isWanted: ({ placement }) => placement.side === 'bottom' && navigator.maxTouchPoints,
  },
  {
    name: 'focus clearance',
    load: () => import('../modules/bottom-bar/focus-clearance.js'),
    isWanted: ({ host, placement }) => placement.side === 'bottom' && host.scroller === 'page',
  },
];

/** The little that has to be there before a feature's code is. */
export const standInsFor = (core: Offer): Extension[] => [
  editButton(core, () => core.loader.use(editor, (ready) => ready.open())),
  watchForMistakes(core, () => core.loader.use(diagnostics, (ready) => ready.report())),
  {
    hostUpdated() {
      if (asksTooMuch(core)) core.loader.use(diagnostics, (ready) => ready.reportSharedWrappers());
    },
  },
  syncChoices(
    core,
    () => core.loader.hasCode(sync),
    (source) => core.loader.use(sync, (ready) => ready.lead(source)),
  ),
  {
    hostReset() {
      if (core.host.remember) core.loader.use(navigation, (ready) => ready.forget());
    },
  },
  reorderInput(core, (value, step) =>
    core.loader.use(reorder, (ready) => ready.moveBy(value, step)),
  ),
];
