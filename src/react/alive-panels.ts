import { createContext } from 'react';
import { flushSync } from 'react-dom';
import { isPrinting } from '../modules/print/is-printing.js';
import { readerOf } from '../modules/shared/tab-context.js';
import type { TabHost } from '../host/tab-host.js';

/** What a `TabPanel` renders. `served` content came in the server's HTML and is still mounted. */
export type PanelState = 'empty' | 'served' | 'mounted';

/** The store from which one host's children read which panels to mount, and the selected tab. */
export class AlivePanels {
  /** The tab that the props select. It counts as selected on a server, and until the host updates. */
  first: string;

  /** The `href` or `to` of each tab's link, by value. `useTab()` reads it until the host updates. */
  readonly links = new Map<string, string>();
  host?: TabHost;

  readonly #listeners = new Set<() => void>();
  readonly #needsSelection: boolean;
  #served?: string;
  /** The host's own state. It is unset until the host's first update. */
  #decided?: { alive: Set<string>; selected: string };

  constructor(statedValue: string, needsSelection: boolean) {
    this.first = statedValue;
    this.#needsSelection = needsSelection;
  }

  /**
   * Without a `value` prop, the first tab to call this is selected. Tabs call it as they render,
   * because `TabHost` can't see the tabs that other components render.
   */
  offerAsFirst(value: string): void {
    if (this.#needsSelection) this.first ||= value;
  }

  /** A panel's state on a server and during hydration: only the first tab has content. */
  stateOnServer(value: string): PanelState {
    this.offerAsFirst(value);
    if (value !== this.first) return 'empty';
    this.#served = value;
    return 'served';
  }

  /**
   * A panel's state in the browser. Until the host updates, only the server's content is mounted,
   * because `persist` or the URL may select another tab than the props do.
   */
  stateOf(value: string): PanelState {
    const isServed = value === this.#served;
    if (!(this.#decided?.alive.has(value) ?? isServed)) return 'empty';
    return isServed ? 'served' : 'mounted';
  }

  /** When a panel's `value` changes, keeps its content mounted until the host's next update. */
  carryOver(former: string, value: string): void {
    if (former === this.#served) this.#served = value;
    if (this.#decided?.alive.has(former)) this.#decided.alive.add(value);
  }

  isSelected(value: string): boolean {
    return value === (this.#decided?.selected ?? this.first);
  }

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  read(host: TabHost): void {
    if (!host.hasUpdated) return;
    this.#decided = { alive: new Set(host.alive), selected: host.value };
    if (!this.#decided.alive.has(this.#served ?? '')) this.#served = undefined;
    for (const listener of this.#listeners) listener();
  }

  follow(host: TabHost): void {
    const read = (): void => this.read(host);
    this.host = host;
    readerOf(host)?.watchers.add(read);
    host.addEventListener('tab-attach', ({ detail: { value } }) => {
      if (this.#decided?.alive.has(value)) return;
      // While printing, render now: `print()` lays the page out before React's microtask runs.
      if (Reflect.get(host.ownerDocument, isPrinting)) flushSync(read);
      else read();
    });
  }
}

/** The value must never change: a change makes React drop panel content that is still streaming. */
export const AlivePanelsContext = createContext<AlivePanels | null>(null);
