import { flatParent } from '../dom/flat-tree.js';
import type { TabItem } from '../item/tab-item.js';
import type { Arrangement } from '../model/arrangement.js';
import type { Tab } from '../model/tab.js';

/** A tab of the model, with the elements that it was read from. */
export interface ItemTab extends Tab {
  readonly item: TabItem;
  /** The elements between the host and the item, outermost first. */
  readonly wrappers: readonly Element[];
  /** The host's child that is slotted to show the tab: the item, or its outermost wrapper. */
  readonly child: Element;
}

/** The host's own tab that `node` is in. */
export function tabHolding(
  { host, tabs }: { host: Element; tabs: Arrangement<ItemTab> },
  node: unknown,
): ItemTab | undefined {
  for (let each = node; each && each !== host; each = flatParent(each)) {
    const tab = tabs.byValue.get((each as TabItem).value);
    if (tab?.item === each) return tab;
  }
  return undefined;
}

/**
 * The tab that an event came from. The event's `target` won't do: for an item in a shadow root,
 * that is the wrapper.
 */
export const tabOf = (core: Parameters<typeof tabHolding>[0], event: Event): ItemTab | undefined =>
  tabHolding(core, event.composedPath()[0]);
