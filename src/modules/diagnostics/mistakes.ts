import { isPanelOnly } from '../../core/children/children.js';
import type { Core } from '../../core/core.js';
import { linkIn } from '../../item/content.js';

/** A cheap check for anything odd in the markup. The lazy part then works out what is wrong. */
export function looksOdd({ children, mode, selection, tabs }: Core): boolean {
  const isStray = (slot: string): boolean =>
    slot ? isPanelOnly(slot) && !tabs.byValue.has(slot) : !mode.outlet;
  return (
    selection.value !== selection.selected ||
    children.nameless.length > 0 ||
    [...children.bySlot.keys()].some(isStray) ||
    tabs.all.some(
      ({ item }) =>
        item.hasAttribute('selected') ||
        (!mode.followsUrl && item.firstElementChild && linkIn(item)),
    )
  );
}

/** Whether the host uses a feature that can't work on tabs that share one wrapper. */
export const needsSeparateTabs = ({ host, tabs }: Core): unknown =>
  host.reorderable ||
  host.customizable ||
  host.overflow === 'more' ||
  tabs.userOrder.length ||
  tabs.userHidden.size ||
  tabs.all.some((tab) => tab.section);
