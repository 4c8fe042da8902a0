import type { Children } from '../children/children.js';
import { isStamp } from '../children/stamps.js';
import type { Uses } from '../contracts/state.js';
import { plain } from '../dom/plain.js';
import { assign } from '../dom/slots.js';
import { TabItem } from '../item/tab-item.js';

interface Parts extends Uses<'tabs' | 'view'> {
  children: Children;
}

export function isOutletContent(node: Node, { wrappers }: Children): boolean {
  const { nodeType, slot, data } = plain(node as Element & Text);
  if (nodeType === Node.TEXT_NODE) return !!data.trim();
  return (
    slot === '' && !(node instanceof TabItem) && !isStamp(node) && !wrappers.has(node as Element)
  );
}

/** Shows what belongs to no tab: a router's content, and `no-tabs` while that is so. */
export function fillOutlet({ host, children, tabs, view }: Parts, arriving: Node[] = []): void {
  const hasTabs = tabs.shown.length || children.areArriving;
  const content = [
    ...((!hasTabs && children.bySlot.get('no-tabs')) || []),
    ...new Set(
      host.navigation
        ? [...host.childNodes, ...arriving].filter((node) => isOutletContent(node, children))
        : [],
    ),
  ];
  assign(view.outlet, content as Element[]);
  view.outlet.parentElement?.toggleAttribute('hidden', !content.length);
}
