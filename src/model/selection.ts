import type { Arrangement } from './arrangement.js';
import type { Renames, Tab } from './tab.js';

export type UserSource = 'pointer' | 'keyboard' | 'swipe';
/** What caused a change of selection. */
export type TabSource = UserSource | 'url' | 'restore' | 'reveal' | 'sync' | 'fallback';

export interface SelectionChange {
  value: string;
  previous: string;
  source: TabSource;
}

type Wish = readonly [value: string, source: TabSource];

/** Decides which tab is selected. Input is only noted; it takes effect in `settle`. */
export class Selection {
  /** What the host reports. It may name a tab that hasn't arrived. */
  value = '';
  /** The tab that is showing, or an empty string. */
  selected = '';

  /** Starting points that outrank `value` once their tab is there, strongest first. */
  #wishes: Wish[] = [];
  #choice?: Wish;
  #renamedTo?: string;
  #formerOrder: readonly Tab[] = [];
  /** Set once the tabs ran out: the next pick is then news to the page, not a default. */
  #ranOut = false;

  /** The page sets `value`. */
  request(value: string): void {
    if (value === this.value) return;
    this.value = value;
    this.#ranOut = false;
  }

  /** Selects the tab if it is selectable at the next `settle`, and ends all waiting. */
  choose(value: string, source: TabSource): void {
    this.#choice = [value, source];
    this.#wishes = [];
  }

  /** Selects the tab whenever it becomes selectable. A later wish outranks an earlier one. */
  wish(value: string, source: TabSource): void {
    this.#wishes.unshift([value, source]);
  }

  awaits(source: TabSource): boolean {
    return this.#wishes.some((wish) => wish[1] === source);
  }

  rename(renames: Renames): void {
    this.#renamedTo = renames.get(this.#renamedTo ?? this.selected) ?? this.#renamedTo;
  }

  /**
   * Applies what was noted, and returns the change if the page didn't make it.
   * While `moreToCome`, no stand-in is selected for an awaited tab.
   */
  settle(tabs: Arrangement<Tab>, moreToCome = false): SelectionChange | undefined {
    const previous = this.value;
    const wish = this.#takeWish(tabs);
    if (moreToCome && this.#wishes.length && !this.selected && !wish) return;

    const named = tabs.byValue.get(previous);
    let source: TabSource | undefined;
    if (wish) {
      [this.value, source] = wish;
    } else if (!previous) {
      this.value = tabs.shown.find((tab) => !tab.disabled)?.value ?? '';
      if (this.#ranOut) source = 'fallback';
    } else if (named ? !tabs.isShown(named) : previous === this.selected) {
      this.value = this.#successor(tabs);
      this.#ranOut = !this.value;
      source = 'fallback';
    }

    const selected = tabs.byValue.has(this.value) ? this.value : '';
    // A page that moves on from one tab to another has chosen, as a user would have.
    if (!source && this.selected && selected && selected !== this.selected) this.#wishes = [];
    this.selected = selected;
    this.#formerOrder = tabs.all;
    this.#choice = this.#renamedTo = undefined;
    return source && this.value !== previous ? { value: this.value, previous, source } : undefined;
  }

  #takeWish(tabs: Arrangement<Tab>): Wish | undefined {
    const isSelectable = ([value]: Wish): boolean => tabs.isSelectable(value);
    if (this.#choice && isSelectable(this.#choice)) return this.#choice;
    const index = this.#wishes.findIndex(isSelectable);
    return index < 0 ? undefined : this.#wishes.splice(index)[0];
  }

  /** The first selectable tab from the lost one's place on, else the nearest before it. */
  #successor(tabs: Arrangement<Tab>): string {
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
