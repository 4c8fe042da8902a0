import { flatParent } from '../dom/flat-tree.js';
import { unclobbered } from '../dom/unclobbered.js';
import type { TabLabels } from '../model/labels.js';

/** The host's method that an item calls when anything about it changed. */
export const itemChanged = Symbol();

/** The item's method that a host calls whenever it reads the item as one of its tabs. */
export const joinHost = Symbol();

/**
 * The item's getter for its name as plain text, without the badge. It is a `Symbol.for`, because a
 * page that loads `tab-host.js?with-a-query` gets a second copy of this file with the lazy parts.
 */
export const plainName = Symbol.for('tab-host.plainName');

export interface ItemHost extends Element {
  readonly labels: TabLabels;
  /**
   * `mustBeFound` is set for an item inside a wrapper, so that the host searches its wrappers
   * again.
   */
  [itemChanged](mustBeFound?: boolean): void;
}

export const isHost = (node?: object | null): node is ItemHost => !!node && itemChanged in node;

/**
 * The nearest host above `item`. An item inside a child that has a `slot`, such as a panel, has no
 * host.
 */
export function hostOf(item: Element): ItemHost | undefined {
  for (let child: Element | undefined = item; child; child = flatParent(child)) {
    const { parentNode, slot } = unclobbered(child);
    if (isHost(parentNode)) return slot && child !== item ? undefined : parentNode;
  }
  return undefined;
}

/** What a module may set for all items. An item outside any host has no other way to reach one. */
export const itemHooks: {
  /** Called when an item connects anywhere but directly in a host. `isRead` tells if a host has found it. */
  checkPlace?: (item: Element & { value: string }, isRead: () => boolean) => unknown;
} = {};
