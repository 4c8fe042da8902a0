import type { CSSResult } from 'lit';
import type { BarGeometry } from '../core/bar/geometry.js';
import type { Placement } from '../core/bar/placement.js';
import type { TabRoles } from '../core/bar/tab-roles.js';
import type { TabStrip } from '../core/bar/tab-strip.js';
import type { Children } from '../core/children/children.js';
import type { Actions } from '../core/actions.js';
import type { Extension } from '../core/module.js';
import type { State } from '../core/state.js';
import type { SelectionChange } from '../model/selection.js';
import type { Panels } from '../core/panels/panels.js';

/** All that the core offers a feature. */
export interface Offer extends State {
  readonly actions: Actions;
  readonly children: Children;
  readonly geometry: BarGeometry;
  readonly loader: Loader;
  /** `change` is the current update's change of selection, unless the page made it. */
  readonly notices: { readonly change?: SelectionChange };
  readonly panels: Panels;
  readonly placement: Placement;
  readonly roles: TabRoles;
  readonly saved?: { readonly value: string };
  readonly strip: TabStrip;
}

/** The host, and those parts of the offer that a feature works with. */
export type Needs<Part extends keyof Offer = never> = Pick<Offer, 'host' | Part>;

/** Input from while a feature was loading, with the path that the event has since forgotten. */
export type MissedEvent = readonly [event: Event, path: EventTarget[]];

/** The default export of a feature's module. Each host that needs it makes one. */
export interface FeatureClass<Instance> {
  new (core: Offer, missed: MissedEvent[]): Instance;
  readonly styles?: readonly CSSResult[];
}

export interface Feature<Instance extends object = object> {
  /** For the message if it fails to load. */
  name: string;
  load: () => Promise<{ default: FeatureClass<Instance & Extension> }>;
  /** Whether to load it now, without waiting for its first use. */
  isWanted?: (core: Offer) => unknown;
  /** Whether the bar waits a moment for it, so that tabs don't show and then jump. */
  movesTabs?: boolean;
}

export interface Loader {
  /** Loads a feature if need be. Uses made meanwhile run in order, once the code is there. */
  use<Instance extends object>(
    feature: Feature<Instance>,
    action?: (ready: Instance) => void,
  ): void;
  hasCode(feature: Feature): boolean;
  hasFailed(feature: Feature): boolean;
}
