import { unclobbered } from './unclobbered.js';

/** The element that `node` is drawn inside, or would be if it had a slot. */
export function flatParent(node: unknown): Element | undefined {
  const { assignedSlot, parentElement, parentNode } = unclobbered((node ?? {}) as Partial<Element>);
  return assignedSlot ?? parentElement ?? (parentNode as ShadowRoot | null | undefined)?.host;
}

/**
 * The nodes that are drawn inside `element`: its shadow root's children, a slot's assigned nodes,
 * or its own children.
 */
export function flatChildren(element: Element): Node[] {
  const assigned = element.localName === 'slot' && (element as HTMLSlotElement).assignedNodes();
  return assigned && assigned.length
    ? assigned
    : [...unclobbered(element.shadowRoot ?? element).childNodes];
}

/**
 * For a `<slot>`, the nodes that it shows, followed through nested slots. For any other node, that
 * node.
 */
export const throughSlots = (node: Node): Node[] =>
  (node as Element).localName === 'slot'
    ? flatChildren(node as Element).flatMap(throughSlots)
    : [node];

export const isElement = (node: Node): node is Element => unclobbered(node).nodeType === 1;

/** The elements that `element` is drawn inside, nearest first, through slots and shadow roots. */
export function ancestorsOf(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let each = flatParent(element); each; each = flatParent(each)) ancestors.push(each);
  return ancestors;
}

/**
 * The child of `parent` that is `node` or contains it. A node that is assigned to a `<slot>` inside
 * the child counts too.
 */
export function childHolding(parent: Element, node: unknown): Element | undefined {
  let child = (node ?? undefined) as Element | undefined;
  while (child && unclobbered(child).parentNode !== parent) child = flatParent(child);
  return child;
}

/** The `slot` of the child of `parent` that holds `node`, or an empty string. */
export const slotHolding = (parent: Element, node: unknown): string =>
  unclobbered(childHolding(parent, node))?.slot ?? '';
