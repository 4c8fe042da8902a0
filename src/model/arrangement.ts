import { permute } from './permute.js';
import { sectionsOf, valuesOf, type Renames, type Tab } from './tab.js';

/**
 * The page's tabs, with the user's order and visibility laid over them.
 * Its lists are replaced, never changed in place, so readers can compare them by identity.
 */
export class Arrangement<T extends Tab> {
  /** Every tab, in the page's order. */
  byValue = new Map<string, T>();
  /** Every tab, in display order. */
  all: readonly T[] = [];
  /** The tabs that neither the page nor the user has hidden. */
  shown: readonly T[] = [];
  /**
   * The user's order, or nothing if no tab was moved. This and `userHidden` may name tabs that
   * aren't there now.
   */
  userOrder: readonly string[] = [];
  userHidden: ReadonlySet<string> = new Set();
  /** Whether a removed tab gets its place and visibility back when it returns. */
  remembersAbsent = false;

  /**
   * Whether several tabs share one wrapper element, and so can't be slotted separately. The user's
   * order and hidden tabs are kept then, but not applied.
   */
  hasSharedWrapper = false;

  /**
   * Whether the page's CSS hides a tab. Finding out may force a style calculation, so other
   * conditions are checked first.
   */
  isUnseen: (tab: T) => boolean = () => false;

  /**
   * The page may have fixed a tab or changed its sections since an order was saved. A restored
   * order is applied only within those limits.
   */
  #orderIsRestored = false;

  isShown(tab: T): boolean {
    return !tab.hidden && (tab.fixed || this.hasSharedWrapper || !this.userHidden.has(tab.value));
  }

  isEnabled(value: string): boolean {
    const tab = this.byValue.get(value);
    return !!tab && !tab.disabled && this.isShown(tab);
  }

  isSelectable(value: string): boolean {
    return this.isEnabled(value) && !this.isUnseen(this.byValue.get(value) as T);
  }

  get firstSelectable(): string {
    return this.shown.find((tab) => this.isSelectable(tab.value))?.value ?? '';
  }

  /**
   * With `moreToCome`, a missing tab may be added again in this task, so it keeps its place in the
   * user's order.
   */
  setTabs(tabs: readonly T[], renames: Renames = new Map(), moreToCome = false): void {
    const keepsAbsent = this.remembersAbsent || moreToCome;
    const former = this.byValue;
    const current = new Map(tabs.map((tab) => [tab.value, tab]));
    const carryOver = (values: Iterable<string>): string[] =>
      [...values]
        .map((value) => renames.get(value) ?? value)
        .filter((value) => keepsAbsent || current.has(value) || !former.has(value));

    this.byValue = current;
    this.userOrder = carryOver(this.userOrder);
    this.userHidden = new Set(carryOver(this.userHidden));
    if (this.userOrder.length) {
      const authored = valuesOf(tabs);
      const pageReordered = permute(authored, [...former.keys()]).some(
        (value, index) => value !== authored[index],
      );
      if (pageReordered) this.#adopt(authored);
    }
    this.#arrange();
  }

  setOrder(values: readonly string[]): void {
    // Before there are any tabs, keep the whole list, to apply when they arrive.
    this.#adopt(this.all.length ? permute(valuesOf(this.all), values) : values);
    this.#orderIsRestored = false;
    this.#arrange();
  }

  setHidden(values: Iterable<string>): void {
    this.userHidden = new Set(values);
    this.#arrange();
  }

  restore(order: readonly string[], hidden: readonly string[]): void {
    this.userOrder = order;
    this.#orderIsRestored = true;
    this.setHidden(hidden);
  }

  #arrange(): void {
    let tabs = [...this.byValue.values()];
    if (this.userOrder.length && !this.hasSharedWrapper) {
      const wanted = this.userOrder.flatMap((value) => this.byValue.get(value) ?? []);
      tabs = this.#orderIsRestored ? withinUserLimits(tabs, wanted) : permute(tabs, wanted);
      this.#adopt(valuesOf(tabs));
    }
    this.all = tabs;
    this.shown = tabs.filter((tab) => this.isShown(tab));
  }

  /** Makes `order` the user's, keeping each absent tab behind the tab that it used to follow. */
  #adopt(order: readonly string[]): void {
    const listed = new Set(order);
    let absent: string[] = [];
    const leading = absent;
    const followers = new Map<string, string[]>();
    for (const value of new Set(this.userOrder)) {
      if (listed.has(value)) followers.set(value, (absent = []));
      else absent.push(value);
    }
    this.userOrder = leading.concat(
      order.flatMap((value) => [value, ...(followers.get(value) ?? [])]),
    );
  }
}

/**
 * Applies the order of `wanted` as far as a user could: no tab leaves its section, and fixed tabs
 * stay in place.
 */
function withinUserLimits<T extends Tab>(tabs: readonly T[], wanted: readonly T[]): T[] {
  const rank = new Map(wanted.map((tab, index) => [tab, index]));
  return sectionsOf(tabs).flatMap((section) =>
    permute(
      section,
      section
        .filter((tab) => !tab.fixed && rank.has(tab))
        .sort((a, b) => (rank.get(a) as number) - (rank.get(b) as number)),
    ),
  );
}
