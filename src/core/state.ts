import type { Arrangement } from '../model/arrangement.js';
import type { PanelCache } from '../model/panel-cache.js';
import type { Selection } from '../model/selection.js';
import type { Extension } from './module.js';
import type { Host } from './host-properties.js';
import type { ItemTab } from './item-tab.js';
import type { View } from './view.js';

/** What one host's controllers share. It names no controller, so that each can import it. */
export interface State {
  readonly host: Host;
  readonly view: View;
  readonly tabs: Arrangement<ItemTab>;
  readonly selection: Selection;
  readonly cache: PanelCache;
  readonly selectedTab: ItemTab | undefined;
  readonly extensions: readonly Extension[];
  /** Runs a pending update now, instead of at the next microtask. */
  readonly flush: () => void;
  /** Shows a change of state now. */
  readonly updateNow: () => void;
}

/** The host, and those parts of its state that a controller works with. */
export type Uses<Part extends keyof State = never> = Pick<State, 'host' | Part>;
