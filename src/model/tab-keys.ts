import { renameKeys, type Renames } from './tab.js';

/** Stands for one tab. It stays the same object when the page changes the tab's value in place. */
export interface TabKey {
  /** The tab's current value. */
  readonly value: string;
}

/** Hands out keys, so that whatever is kept for a tab needn't follow renames itself. */
export class TabKeys {
  readonly #byValue = new Map<string, { value: string }>();

  of(value: string): TabKey {
    const key = this.#byValue.get(value) ?? { value };
    this.#byValue.set(value, key);
    return key;
  }

  rename(renames: Renames): void {
    renameKeys(this.#byValue, renames);
    for (const [value, key] of this.#byValue) key.value = value;
  }

  /** A tab that comes back after this gets a new key. */
  keepOnly(tabs: ReadonlyMap<string, unknown>): void {
    for (const value of this.#byValue.keys()) if (!tabs.has(value)) this.#byValue.delete(value);
  }
}
