import type { ReactiveElement } from 'lit';
import { setAttributes } from '../dom/attributes.js';
import { isElement, throughSlots } from '../dom/flat-tree.js';

export const collapse = (text: string): string => text.replace(/[\t\n\f\r ]+/g, ' ').trim();

/**
 * The nodes in one of an item's slots. A `<slot>` among them is replaced by the nodes that it
 * forwards.
 */
export const contentOf = (item: Element, slot = ''): Node[] =>
  [...item.childNodes]
    .filter((node) => ((node as Element).slot ?? '') === slot)
    .flatMap(throughSlots);

function textOf(node: Node): string {
  if (!isElement(node)) return node.nodeType === Node.TEXT_NODE ? (node as Text).data : '';
  return [...node.childNodes].flatMap(throughSlots).map(textOf).join('');
}

/** The text of an item's default slot, with white space collapsed as on `<option>`. */
export const labelText = (item: Element): string =>
  collapse(item.firstElementChild ? contentOf(item).map(textOf).join('') : item.textContent);

export const linkIn = (item: Element): HTMLAnchorElement | null =>
  item.querySelector('a') ??
  contentOf(item)
    .filter(isElement)
    .map((each) => (each.matches('a') ? each : each.querySelector('a')))
    .find((link): link is HTMLAnchorElement => !!link) ??
  null;

/**
 * The link in a tab, if its host has `navigation`. The link then takes the focus instead of the
 * item.
 */
export const tabLink = (item: Element): HTMLAnchorElement | null =>
  item.hasAttribute('data-link') ? linkIn(item) : null;

export const isOnCloseMark = (path: EventTarget[], item: ReactiveElement): boolean =>
  path.includes(item.renderRoot.querySelector('[part=close]') as Element);

/** Gives a label that ends in an ellipsis a tooltip, unless the page has given the tab one. */
export function titleIfCut(item: ReactiveElement): void {
  const label = item.renderRoot.querySelector('[part=label]');
  if (!label) return;
  const isCut = label.scrollWidth > label.clientWidth && !item.title;
  setAttributes(label, { title: isCut ? labelText(item) : null });
}

const itemsByContent = new WeakMap<Node, ReactiveElement>();
let observer: MutationObserver | undefined;

/** Updates `item` when anything in `content` changes. One observer serves every item. */
export function watchContent(item: ReactiveElement, content: Node): void {
  if (itemsByContent.get(content) === item) return;
  observer ??= new MutationObserver((records) => {
    for (const { target } of records) {
      let node: Node | null = target;
      while (node && !itemsByContent.has(node)) node = node.parentNode;
      if (node) itemsByContent.get(node)?.requestUpdate();
    }
  });
  itemsByContent.set(content, item);
  observer.observe(content, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['slot', 'hidden', 'alt', 'aria-hidden'],
  });
}

/** Updates `item` when nodes that a `<slot>` forwards to it change. They aren't its descendants. */
export function watchForwarded(item: ReactiveElement): void {
  for (const slot of item.querySelectorAll('slot')) {
    slot.onslotchange ??= () => item.requestUpdate();
    for (const node of throughSlots(slot)) watchContent(item, node);
  }
}
