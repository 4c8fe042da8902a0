import type { Renames, Tab } from './tab.js';

/** Decides which panels are attached, and which evicted ones must stay alive. */
export class PanelCache {
  /** Attached values, least recently selected first. */
  #recent = new Set<string>();
  /**
   * The attached values, plus evicted ones that the user has edited. In the order of first
   * attachment, so that a framework that renders this list never moves a panel.
   */
  #alive = new Set<string>();
  #edited = new Set<string>();
  #extras = new Set<string>();
  /** Cached, because one update may fire a thousand events, and each carries both lists. */
  #lists?: Record<'alive' | 'attached', string[]>;

  get alive(): string[] {
    return this.#list('alive');
  }

  get attached(): string[] {
    return this.#list('attached');
  }

  isExtra(value: string): boolean {
    return this.#extras.has(value);
  }

  /** Attaches a panel as the first to be evicted. */
  preload(value: string): void {
    this.#lists = undefined;
    this.#recent = new Set([value, ...this.#recent]);
    this.#alive.add(value);
  }

  markEdited(value: string): void {
    if (this.#alive.has(value)) this.#edited.add(value);
  }

  isEdited(value: string): boolean {
    return this.#edited.has(value);
  }

  /** Returns whether there was a panel to free. */
  release(value: string): boolean {
    this.#lists = undefined;
    this.#recent.delete(value);
    this.#edited.delete(value);
    return this.#alive.delete(value);
  }

  rename(renames: Renames): void {
    const renamed = (values: Set<string>): Set<string> =>
      new Set([...values].map((value) => renames.get(value) ?? value));
    this.#lists = undefined;
    this.#recent = renamed(this.#recent);
    this.#alive = renamed(this.#alive);
    this.#edited = renamed(this.#edited);
  }

  /**
   * Attaches the selected panel, and evicts the least recently used ones down to `max`. Returns
   * false if `keep-alive` tabs prevent that. The extra panels are attached too, and don't count
   * towards `max`.
   */
  settle(
    tabs: ReadonlyMap<string, Tab>,
    selected: string,
    max: number,
    extras: readonly string[] = [],
  ): boolean {
    this.#lists = undefined;
    this.#extras = new Set(extras);
    for (const value of this.#recent) if (!tabs.has(value)) this.#recent.delete(value);
    if (selected) {
      this.#recent.delete(selected);
      this.#recent.add(selected);
      this.#alive.add(selected);
    }
    for (const value of this.#recent) {
      if (this.#recent.size <= max || value === selected || tabs.get(value)?.keepAlive) continue;
      this.#recent.delete(value);
    }
    for (const value of extras) this.#alive.add(value);
    for (const value of this.#alive) {
      const isKept = this.#recent.has(value) || this.#edited.has(value) || this.isExtra(value);
      if (!isKept || !tabs.has(value)) this.release(value);
    }
    return this.#recent.size <= max;
  }

  #list(name: 'alive' | 'attached'): string[] {
    const isAttached = (value: string): boolean => this.#recent.has(value) || this.isExtra(value);
    this.#lists ??= { alive: [...this.#alive], attached: [...this.#alive].filter(isAttached) };
    return this.#lists[name].slice();
  }
}
