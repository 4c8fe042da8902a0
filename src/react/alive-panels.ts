import { createContext } from 'react';
import { flushSync } from 'react-dom';
import { isPrinting } from '../modules/print/is-printing.js';
import { readerOf } from '../modules/shared/tab-context.js';
import type { TabHost } from '../host/tab-host.js';

/** `served` content came in the server's HTML, and has stayed mounted since. */
export type PanelState = 'empty' | 'served' | 'mounted';

/** Tells one host's children which panels to mount, and which tab is selected. An external store. */
export class AlivePanels {
  /** The tab that the markup alone selects: all that a server knows. */
  first: string;

  /** Each link tab's address as its props give it, for a server. */
  readonly links = new Map<string, string>();
  host?: TabHost;

  readonly #listeners = new Set<() => void>();
  readonly #needsSelection: boolean;
  #served?: string;
  /** Unset until the host has decided. */
  #decided?: { alive: Set<string>; selected: string };

  constructor(statedValue: string, needsSelection: boolean) {
    this.first = statedValue;
    this.#needsSelection = needsSelection;
  }

  /**
   * The first offer stands in for a missing `value`. Tabs offer themselves as they render, because
   * the host can't look into a user's own components or into those of a server component.
   */
  offerAsFirst(value: string): void {
    if (this.#needsSelection) this.first ||= value;
  }

  /** React asks this on a server and while it hydrates. */
  stateOnServer(value: string): PanelState {
    this.offerAsFirst(value);
    if (value !== this.first) return 'empty';
    this.#served = value;
    return 'served';
  }

  /** Without server HTML to keep, nothing mounts on a guess: a saved or linked tab may yet win. */
  stateOf(value: string): PanelState {
    const isServed = value === this.#served;
    if (!(this.#decided?.alive.has(value) ?? isServed)) return 'empty';
    return isServed ? 'served' : 'mounted';
  }

  /** A panel that is given another value keeps its content until the host has had its say. */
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
      // `print()` lays the page out before any microtask, which is when React would render.
      if (Reflect.get(host.ownerDocument, isPrinting)) flushSync(read);
      else read();
    });
  }
}

/** Its value never changes, which would make React drop panel content that is still streaming. */
export const AlivePanelsContext = createContext<AlivePanels | null>(null);
