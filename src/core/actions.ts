import type { TabSource, UserSource } from '../model/selection.js';
import { TabCloseEvent, TabReselectEvent, TabSelectEvent } from './events.js';
import type { Uses } from './state.js';

interface Parts extends Uses<'tabs' | 'selection' | 'flush' | 'updateNow'> {
  panels: { scrollToTop(): void };
}

/** The one path from a user's intent to the selection: ask the page, then apply. */
export class Actions {
  readonly #core: Parts;

  constructor(core: Parts) {
    this.#core = core;
  }

  activate(value: string, source: UserSource): void {
    const { host, tabs, selection, panels, flush } = this.#core;
    flush();
    if (!tabs.isSelectable(value)) return;
    if (value === selection.selected) {
      // Changes nothing, but ends the wait for a saved or linked tab.
      this.select(value, source);
      if (host.dispatchEvent(new TabReselectEvent({ value }))) panels.scrollToTop();
    } else if (host.dispatchEvent(new TabSelectEvent({ value, previous: host.value, source }))) {
      this.vibrate();
      this.select(value, source);
    }
  }

  /** Selects without asking. The panel is in place when this returns. */
  select(value: string, source: TabSource): void {
    const { selection, updateNow } = this.#core;
    selection.choose(value, source);
    updateNow();
  }

  close(value: string): void {
    const { host, tabs } = this.#core;
    if (tabs.isSelectable(value) && tabs.byValue.get(value)?.item.closable) {
      host.dispatchEvent(new TabCloseEvent({ value }));
    }
  }

  vibrate(): void {
    if (this.#core.host.haptics) navigator.vibrate?.(10);
  }
}
