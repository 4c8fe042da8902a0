import type { TabSource, UserSource } from '../model/selection.js';
import type { TabKey } from '../model/tab-keys.js';
import type { Core } from './core.js';
import { TabCloseEvent, TabReselectEvent, TabSelectEvent } from './events.js';
import { ask } from './holds.js';

/** A choice that the page is holding with `waitUntil()`. */
interface HeldChoice {
  to: TabKey;
  /** The host's value when the user chose. */
  from: TabKey;
}

/**
 * Carries out what the user asks for, by click, key or swipe. It fires `tab-select` first, so that
 * the page can cancel or hold the switch.
 */
export class Actions {
  readonly #core: Core;
  #held?: HeldChoice;

  constructor(core: Core) {
    this.#core = core;
    core.host.addController(this);
  }

  /** The tab that the user chose, while the page holds the switch with `waitUntil()`. */
  get heldValue(): string | undefined {
    return this.#held?.to.value;
  }

  /** Gives up the choice that the page is holding. */
  drop(): void {
    this.#setHeld();
  }

  hostDisconnected(): void {
    this.drop();
  }

  /**
   * Runs on each update. Drops a held choice if another tab has been selected since, or if the
   * chosen tab can no longer be selected.
   */
  settle(): void {
    const { selection, tabs } = this.#core;
    const held = this.#held;
    if (held && (held.from.value !== selection.value || !tabs.isEnabled(held.to.value))) {
      this.#held = undefined;
    }
  }

  activate(value: string, source: UserSource): void {
    const { host, keys, tabs, selection, panels, flush } = this.#core;
    flush();
    if (!tabs.isEnabled(value) || value === this.#held?.to.value) return;
    this.drop();
    if (value === selection.selected) {
      // The tab is selected already. Selecting it again stops a saved or linked tab that arrives
      // late from taking over.
      this.select(value, source);
      if (host.dispatchEvent(new TabReselectEvent({ value }))) panels.scrollToTop();
      return;
    }
    const previous = host.value;
    const answers = ask(host, new TabSelectEvent({ value, previous, source }));
    if (!answers?.length) return answers && this.#apply(value, source);

    const held = { to: keys.of(value), from: keys.of(previous) };
    this.#setHeld(held);
    const conclude = (results: unknown[]): void => {
      flush();
      if (held !== this.#held) return;
      this.drop();
      if (!results.includes(false)) this.#apply(held.to.value, source);
    };
    Promise.all(answers).then(conclude, () => conclude([false]));
  }

  /** Selects a tab without firing `tab-select`. The panel is in place when this returns. */
  select(value: string, source: TabSource): void {
    const { selection, updateNow } = this.#core;
    selection.choose(value, source);
    updateNow();
  }

  close(value: string): void {
    const { host, tabs } = this.#core;
    if (tabs.isEnabled(value) && tabs.byValue.get(value)?.item.closable) {
      host.dispatchEvent(new TabCloseEvent({ value }));
    }
  }

  #setHeld(held?: HeldChoice): void {
    if (held !== this.#held) this.#core.host.requestUpdate();
    this.#held = held;
  }

  #apply(value: string, source: UserSource): void {
    this.#core.emit('pick');
    if (!this.#core.links?.takeChoice(value, source)) this.select(value, source);
  }
}
