import type { Arrangement } from './arrangement.js';
import type { Renames, Tab } from './tab.js';

export type UserSource = 'pointer' | 'keyboard' | 'swipe';
/** What caused a change of selection. */
export type TabSource = UserSource | 'url' | 'restore' | 'reveal' | 'sync' | 'fallback';

export const isUsers = (source?: TabSource): boolean =>
  source === 'pointer' || source === 'keyboard' || source === 'swipe';

export interface SelectionChange {
  value: string;
  previous: string;
  source: TabSource;
}

type Tabs = Pick<
  Arrangement<Tab>,
  'all' | 'byValue' | 'firstSelectable' | 'isEnabled' | 'isSelectable' | 'isShown'
>;
type Wish = readonly [value: string, source: TabSource];

/**
 * Decides which tab is selected. `request`, `choose` and `wish` only record input. It takes effect
 * in `settle`.
 */
export class Selection {
  /** The host's `value`. It may name a tab that hasn't been added yet. */
  value = '';
  /** The tab that is showing, or an empty string. */
  selected = '';
  /** Whether it is allowed that no tab is selected, as when the URL matches no link. */
  isOptional = false;
  /** Whether the page's CSS was found to hide the selected tab. */
  isUnseen = false;

  /**
   * Tabs to start on instead of `value`, such as a saved one, strongest first. Each waits until its
   * tab is there.
   */
  #wishes: Wish[] = [];
  #choice?: Wish;
  #renamedTo?: string;
  #formerOrder: readonly Tab[] = [];
  /**
   * Set when the last selectable tab has gone. Selecting the next tab to arrive is then reported as
   * a change, unlike the first default.
   */
  #ranOut = false;
  #isDefault = false;

  /** The page sets `value`. */
  request(value: string): void {
    if (value === this.value) return;
    this.value = value;
    this.#ranOut = this.#isDefault = false;
  }

  /** Selects the tab at the next `settle`, if it is enabled, and cancels all wishes. */
  choose(value: string, source: TabSource): void {
    this.#choice = [value, source];
    this.#wishes = [];
  }

  /** Selects the tab whenever it becomes selectable. A later wish outranks an earlier one. */
  wish(value: string, source: TabSource): void {
    this.#wishes.unshift([value, source]);
  }

  /**
   * Cancels all wishes. The user has typed in the visible panel, so a tab that arrives late must
   * not take over.
   */
  stopWaiting(): void {
    this.#wishes = [];
  }

  awaits(source: TabSource): boolean {
    return this.#wishes.some((wish) => wish[1] === source);
  }

  rename(renames: Renames): void {
    this.#renamedTo = renames.get(this.#renamedTo ?? this.selected) ?? this.#renamedTo;
  }

  /**
   * Applies the recorded input. Returns the change, unless the page made it by setting `value`.
   * With `moreToCome`, tabs are still being parsed: while a wish is waiting, no default tab is
   * selected.
   */
  settle(tabs: Tabs, moreToCome = false): SelectionChange | undefined {
    const previous = this.value;
    const wish = this.#takeWish(tabs);
    if (moreToCome && this.#wishes.length && !this.selected && !wish) return;

    const named = tabs.byValue.get(previous);
    let source: TabSource | undefined;
    if (wish) {
      [this.value, source] = wish;
      this.#isDefault = false;
    } else if (!previous || (this.#isDefault && this.isUnseen)) {
      if (!this.isOptional) this.value = tabs.firstSelectable || previous;
      this.#isDefault = true;
      if (this.#ranOut || previous) source = 'fallback';
    } else if (named ? !tabs.isShown(named) : previous === this.selected) {
      this.value = this.isOptional ? (this.#renamedTo ?? '') : this.#successor(tabs);
      this.#ranOut = !this.value;
      source = 'fallback';
    }

    const selected = tabs.byValue.has(this.value) ? this.value : '';
    // The page has switched tabs by setting `value`. That cancels the wishes, as a user's choice
    // does.
    if (!source && this.selected && selected && selected !== this.selected) this.#wishes = [];
    this.isUnseen &&= selected === this.selected;
    this.selected = selected;
    this.#formerOrder = tabs.all;
    this.#choice = this.#renamedTo = undefined;
    return source && this.value !== previous ? { value: this.value, previous, source } : undefined;
  }

  #takeWish(tabs: Tabs): Wish | undefined {
    const [chosen] = this.#choice ?? [];
    // A chosen tab only has to be enabled. `isSelectable` would also ask the page's CSS, which
    // forces a style calculation.
    if (chosen ? tabs.isEnabled(chosen) : this.#choice && this.isOptional) return this.#choice;
    const index = this.#wishes.findIndex(([value]) => tabs.isSelectable(value));
    return index < 0 ? undefined : this.#wishes.splice(index)[0];
  }

  /**
   * The tab to select when the selected one has gone: the next selectable tab, or else the nearest
   * one before it.
   */
  #successor(tabs: Tabs): string {
    const indexIn = (list: readonly Tab[], value?: string): number =>
      list.findIndex((tab) => tab.value === value);
    let place = indexIn(tabs.all, this.#renamedTo ?? this.value);
    if (place < 0) {
      const predecessor = this.#formerOrder
        .slice(0, indexIn(this.#formerOrder, this.value))
        .findLast((tab) => tabs.byValue.has(tab.value));
      place = indexIn(tabs.all, predecessor?.value) + 1;
    }
    const isSelectable = (tab: Tab): boolean => tabs.isSelectable(tab.value);
    return (
      (tabs.all.slice(place).find(isSelectable) ?? tabs.all.findLast(isSelectable))?.value ?? ''
    );
  }
}
