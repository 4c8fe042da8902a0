import { flatParent } from '../dom/flat-tree.js';
import { plain } from '../dom/plain.js';
import type { TabLabels } from '../model/labels.js';

/** The host's method that an item calls when anything about it changed. */
export const itemChanged = Symbol();

/** The item's method that a host calls whenever it reads the item as one of its tabs. */
export const joinHost = Symbol();

/**
 * The item's getter for its name as plain text, without the badge. Registered, because on-demand
 * chunks get their own copy of this module when a page loads `tab-host.js?with-a-query`.
 */
export const plainName = Symbol.for('tab-host.plainName');

export interface ItemHost extends Element {
  readonly labels: TabLabels;
  /** `mustBeFound` for an item that has arrived somewhere inside a child. */
  [itemChanged](mustBeFound?: boolean): void;
}

export const isHost = (node?: object | null): node is ItemHost => !!node && itemChanged in node;

/** The nearest host above `item`, if the way there leads through a child that has no `slot`. */
export function hostOf(item: Element): ItemHost | undefined {
  for (let child: Element | undefined = item; child; child = flatParent(child)) {
    const { parentNode, slot } = plain(child);
    if (isHost(parentNode)) return slot && child !== item ? undefined : parentNode;
  }
  return undefined;
}
