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

/** Decides which tab is selected. Input is only noted; it takes effect in `settle`. */
export class Selection {
  /** What the host reports. It may name a tab that hasn't arrived. */
  value = '';
  /** The tab that is showing, or an empty string. */
  selected = '';
  /** Whether no tab at all may be selected, as among links. */
  isOptional = false;
  /** Whether the page's CSS was found to hide the selected tab. */
  isUnseen = false;

  /** Starting points that outrank `value` once their tab is there, strongest first. */
  #wishes: Wish[] = [];
  #choice?: Wish;
  #renamedTo?: string;
  #formerOrder: readonly Tab[] = [];
  /** Set once the tabs ran out: the next pick is then news to the page, not a default. */
  #ranOut = false;
  #isDefault = false;

  /** The page sets `value`. */
  request(value: string): void {
    if (value === this.value) return;
    this.value = value;
    this.#ranOut = this.#isDefault = false;
  }

  /** Selects the tab if it is enabled at the next `settle`, and ends all waiting. */
  choose(value: string, source: TabSource): void {
    this.#choice = [value, source];
    this.#wishes = [];
  }

  /** Selects the tab whenever it becomes selectable. A later wish outranks an earlier one. */
  wish(value: string, source: TabSource): void {
    this.#wishes.unshift([value, source]);
  }

  /** The user is at work in the panel that shows, so no late tab may take over. */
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
   * Applies what was noted, and returns the change if the page didn't make it.
   * While `moreToCome`, no stand-in is selected for an awaited tab.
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
    // A page that moves on from one tab to another has chosen, as a user would have.
    if (!source && this.selected && selected && selected !== this.selected) this.#wishes = [];
    this.isUnseen &&= selected === this.selected;
    this.selected = selected;
    this.#formerOrder = tabs.all;
    this.#choice = this.#renamedTo = undefined;
    return source && this.value !== previous ? { value: this.value, previous, source } : undefined;
  }

  #takeWish(tabs: Tabs): Wish | undefined {
    const [chosen] = this.#choice ?? [];
    // Whoever chose has seen the tab, and asking the page's CSS would restyle it.
    if (chosen ? tabs.isEnabled(chosen) : this.#choice && this.isOptional) return this.#choice;
    const index = this.#wishes.findIndex(([value]) => tabs.isSelectable(value));
    return index < 0 ? undefined : this.#wishes.splice(index)[0];
  }

  /** The first selectable tab from the lost one's place on, else the nearest before it. */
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
