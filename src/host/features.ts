import type { Extension } from '../contracts/extension.js';
import type { Feature, Offer } from '../features/feature.js';
import { asksTooMuch, watchForMistakes } from './mistakes.js';
import { editButton, reorderInput, syncChoices } from './stand-ins.js';

const editor = { name: 'editor', load: () => import('../features/edit/editor.js') };

const diagnostics = {
  name: 'diagnostics',
  load: () => import('../features/diagnostics/diagnostics.js'),
};

const reorder = {
  name: 'reorder',
  load: () => import('../features/reorder/reorder.js'),
  isWanted: ({ host }: Offer) => host.reorderable,
};

const navigation = {
  name: 'navigation',
  load: () => import('../features/navigation/navigation.js'),
  isWanted: ({ host }: Offer) => host.navigation,
};

const sync = {
  name: 'sync',
  load: () => import('../features/sync/sync.js'),
  isWanted: ({ host }: Offer) => host.sync,
};

/** Everything that a page fetches only if it uses it. No other file outside `features/` names one. */
export const FEATURES: readonly Feature[] = [
  {
    name: 'overflow',
    load: () => import('../features/more/overflow.js'),
    isWanted: ({ host, tabs }) => host.overflow === 'more' && !tabs.isRigid,
    movesTabs: true,
  },
  {
    name: 'action button',
    load: () => import('../features/action/action-button.js'),
    isWanted: ({ children }) => children.bySlot.has('bar-action'),
    movesTabs: true,
  },
  {
    name: 'action menu',
    load: () => import('../features/action/action-menu.js'),
    isWanted: ({ children }) => children.bySlot.has('bar-menu'),
  },
  reorder,
  navigation,
  {
    name: 'waiting',
    load: () => import('../features/waiting/waiting.js'),
    isWanted: ({ actions }) => actions.waitingFor,
  },
  {
    name: 'swipe',
    load: () => import('../features/swipe/swipe.js'),
    isWanted: ({ host }) => host.swipe,
  },
  {
    name: 'transition',
    load: () => import('../features/transition/transition.js'),
    isWanted: ({ host }) => host.transition !== 'none',
  },
  {
    name: 'pill',
    load: () => import('../features/pill/pill.js'),
    isWanted: ({ host, geometry }) => host.indicator === 'pill' || geometry.indicator.isPill,
  },
  {
    name: 'sticky',
    load: () => import('../features/sticky/sticky.js'),
    isWanted: ({ host }) => host.sticky,
  },
  {
    name: 'minimize',
    load: () => import('../features/minimize/minimize.js'),
    isWanted: ({ host }) => host.minimize,
  },
  {
    name: 'accessory',
    load: () => import('../features/accessory/accessory.js'),
    isWanted: ({ children, tabs }) =>
      children.bySlot.has('bar-accessory') && !tabs.byValue.has('bar-accessory'),
  },
  {
    name: 'panel scroll',
    load: () => import('../features/panel-scroll/panel-scroll.js'),
    isWanted: ({ host }) => host.scroller === 'panel',
  },
  sync,
  {
    name: 'preload',
    load: () => import('../features/preload/preload.js'),
    isWanted: ({ children }) => children.hasPreload,
  },
  {
    name: 'print',
    load: () => import('../features/print/print.js'),
    isWanted: ({ host }) => host.print === 'all' || host.scroller === 'panel',
  },
  {
    name: 'on-screen keyboard',
    load: () => import('../features/on-screen-keyboard/on-screen-keyboard.js'),
    isWanted: ({ placement }) => placement.side === 'bottom' && navigator.maxTouchPoints,
  },
  {
    name: 'focus clearance',
    load: () => import('../features/focus-clearance/focus-clearance.js'),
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
