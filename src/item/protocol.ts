import type { TabLabels } from '../model/labels.js';

/** The host's method that an item calls when anything about it changed. */
export const itemChanged = Symbol();

/**
 * The item's getter for its name as plain text, without the badge. Registered, because on-demand
 * chunks get their own copy of this module when a page loads `tab-host.js?with-a-query`.
 */
export const plainName = Symbol.for('tab-host.plainName');

interface ItemParent {
  readonly labels: TabLabels;
  [itemChanged](): void;
}

export const hostOf = (item: Element): ItemParent | undefined =>
  item.parentNode && itemChanged in item.parentNode
    ? (item.parentNode as unknown as ItemParent)
    : undefined;
