import type ActionButton from '../bar/action-button.js';
import type FocusClearance from '../bar/focus-clearance.js';
import type OnScreenKeyboard from '../bar/on-screen-keyboard.js';
import type Overflow from '../bar/overflow.js';
import type Pill from '../bar/pill.js';
import { listen } from '../dom/listen.js';
import { warn } from '../dom/warn.js';
import type Editor from '../editor/editor.js';
import type ActionMenu from '../menus/action-menu.js';
import type MoreMenu from '../menus/more-menu.js';
import type Swipe from '../panels/swipe.js';
import type Transition from '../panels/transition.js';
import type Reorder from '../reorder/reorder.js';
import type { Core } from './core.js';

/** Everything that a page fetches only if it uses it. */
interface FeatureMap {
  overflow: Overflow;
  moreMenu: MoreMenu;
  actionButton: ActionButton;
  actionMenu: ActionMenu;
  reorder: Reorder;
  editor: Editor;
  swipe: Swipe;
  transition: Transition;
  pill: Pill;
  onScreenKeyboard: OnScreenKeyboard;
  focusClearance: FocusClearance;
}

type Name = keyof FeatureMap;

/** Input from while a feature was loading, with the path that the event has since forgotten. */
export type MissedEvent = readonly [event: Event, path: EventTarget[]];

type FeatureClass<N extends Name> = new (core: Core, missed: MissedEvent[]) => FeatureMap[N];

/** How to load a feature, and when to do so without waiting for its first use. */
type Entry<N extends Name> = [
  load: () => Promise<{ default: FeatureClass<N> }>,
  isWanted?: (core: Core) => boolean,
];

const FEATURES: { [N in Name]: Entry<N> } = {
  overflow: [() => import('../bar/overflow.js'), ({ host }) => host.overflow === 'more'],
  moreMenu: [() => import('../menus/more-menu.js')],
  actionButton: [
    () => import('../bar/action-button.js'),
    ({ children }) => children.bySlot.has('bar-action'),
  ],
  actionMenu: [
    () => import('../menus/action-menu.js'),
    ({ children }) => children.bySlot.has('bar-menu'),
  ],
  reorder: [() => import('../reorder/reorder.js'), ({ host }) => host.reorderable],
  editor: [() => import('../editor/editor.js')],
  swipe: [() => import('../panels/swipe.js'), ({ host }) => host.swipe],
  transition: [() => import('../panels/transition.js'), ({ host }) => host.transition !== 'none'],
  pill: [() => import('../bar/pill.js'), ({ host }) => host.indicator === 'pill'],
  onScreenKeyboard: [
    () => import('../bar/on-screen-keyboard.js'),
    ({ placement }) => placement.side === 'bottom' && navigator.maxTouchPoints > 0,
  ],
  focusClearance: [
    () => import('../bar/focus-clearance.js'),
    ({ host, placement }) => placement.side === 'bottom' && host.scroller === 'page',
  ],
};

const GESTURE_EVENTS = [
  'pointerdown',
  'pointermove',
  'pointerup',
  'pointercancel',
  'touchstart',
  'touchend',
  'keydown',
  'click',
] as const;

/** Shared by all hosts, so that only the first has to wait. */
const classes: { [N in Name]?: FeatureClass<N> } = {};

/** Loads one host's features. Uses made meanwhile run in order, once the code is there. */
export class Features {
  readonly ready: Partial<FeatureMap> = {};
  readonly loading = new Map<Name, Promise<void>>();
  readonly failed = new Set<Name>();

  readonly #core: Core;

  constructor(core: Core) {
    this.#core = core;
  }

  loadWanted(): void {
    for (const name of Object.keys(FEATURES) as Name[]) {
      if (!this.failed.has(name) && FEATURES[name][1]?.(this.#core)) this.use(name);
    }
  }

  use<N extends Name>(name: N, action?: (feature: FeatureMap[N]) => void): void {
    const feature = this.#create(name, []);
    if (feature) return action?.(feature);
    const loading = this.loading.get(name) ?? this.#load(name);
    this.loading.set(name, loading);
    if (action) void loading.then(() => this.ready[name] && this.use(name, action));
  }

  #create<N extends Name>(name: N, missed: MissedEvent[]): FeatureMap[N] | undefined {
    const Feature = classes[name];
    // A load under way holds missed events, and so has to be the one to create the feature.
    if (Feature && !this.loading.has(name)) this.ready[name] ??= new Feature(this.#core, missed);
    return this.ready[name];
  }

  async #load(name: Name): Promise<void> {
    const { host, updateNow } = this.#core;
    const missed: MissedEvent[] = [];
    const stopRecording = listen(window, GESTURE_EVENTS, (event) => {
      missed.push([event, event.composedPath()]);
    });
    try {
      Object.assign(classes, { [name]: (await FEATURES[name][0]()).default });
    } catch (error) {
      this.failed.add(name);
      warn(host, `The code for "${name}" failed to load. ${String(error)}`);
    }
    stopRecording();
    this.loading.delete(name);
    this.#create(name, missed);
    updateNow();
  }
}
