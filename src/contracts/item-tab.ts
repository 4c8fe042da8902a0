import { childHolding } from '../dom/flat-tree.js';
import type { TabItem } from '../item/tab-item.js';
import type { Arrangement } from '../model/arrangement.js';
import type { Tab } from '../model/tab.js';

/** A tab of the model, with the element that it was read from. */
export interface ItemTab extends Tab {
  readonly item: TabItem;
}

/** The host's own tab that `node` is in. A nested host's tabs are inside a panel, so never match. */
export function tabHolding(
  { host, tabs }: { host: Element; tabs: Arrangement<ItemTab> },
  node: unknown,
): ItemTab | undefined {
  const child = childHolding(host, node) as TabItem | undefined;
  const tab = child && tabs.byValue.get(child.value);
  return tab?.item === child ? tab : undefined;
}
