import { createContext } from 'react';
import type { TabHost } from '../host/tab-host.js';

/** Tells one host's panels which of them to mount. An external store, in React's terms. */
export class AlivePanels {
  readonly #listeners = new Set<() => void>();
  /** The tab that the markup alone selects: all that a server knows. */
  #first: string;
  #isServerRendered = false;
  /** Unset until the host has decided. */
  #alive?: ReadonlySet<string>;

  constructor(statedValue: string) {
    this.#first = statedValue;
  }

  /**
   * The first offer stands in for a missing `value`. Tabs offer themselves as they render, because
   * the host can't look into a user's own components or into those of a server component.
   */
  offerAsFirst(value: string): void {
    this.#first ||= value;
  }

  /** React asks this on a server and while it hydrates. */
  isInServerHtml(value: string): boolean {
    this.#isServerRendered = true;
    this.offerAsFirst(value);
    return value === this.#first;
  }

  /** Without server HTML to keep, nothing mounts on a guess: a saved or linked tab may yet win. */
  isAlive(value: string): boolean {
    return this.#alive?.has(value) ?? (this.#isServerRendered && value === this.#first);
  }

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Mirrors `host.alive` until the returned function is called. */
  follow(host: TabHost): () => void {
    const read = (): void => {
      this.#alive = new Set(host.alive);
      for (const listener of this.#listeners) listener();
    };
    const types = ['tab-attach', 'tab-detach'];
    if (host.hasUpdated) read();
    for (const type of types) host.addEventListener(type, read);
    return () => types.forEach((type) => host.removeEventListener(type, read));
  }
}

/** Its value never changes, which would make React drop panel content that is still streaming. */
export const AlivePanelsContext = createContext<AlivePanels | null>(null);
