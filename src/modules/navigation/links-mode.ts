import type { Children } from '../../core/children/children.js';
import { isStamp } from '../../core/children/stamps.js';
import type { Mode } from '../../core/mode.js';
import { unclobbered } from '../../dom/unclobbered.js';
import { TabItem } from '../../item/tab-item.js';

/** Text, and any element that has no `slot` and isn't a tab, is the router's content. */
function isRouted(node: Node, { wrappers }: Children): boolean {
  const { nodeType, localName, slot, data } = unclobbered(node as Element & Text);
  if (nodeType === Node.TEXT_NODE) return !!data.trim();
  // In markup that was parsed in another document, a host upgrades before its items do.
  const isItem = node instanceof TabItem || localName?.endsWith('tab-item');
  return slot === '' && !isItem && !isStamp(node) && !wrappers.has(node as Element);
}

/** Tabs that are links, around a router's outlet. */
export const LINKS: Mode = {
  arrowsSelect: false,
  followsUrl: true,
  roles: {
    bar: 'navigation',
    // A screen reader speaks the link, so the item gets only what its styles need.
    item: (isSelected) => ({ 'data-link': isSelected ? 'current' : '' }),
  },
  outlet: { holds: isRouted },
};
