import type { ReactiveElement } from 'lit';
import { setAttributes } from '../dom/attributes.js';

/** The text of an item's default slot, with white space collapsed as on `<option>`. */
export function labelText(item: Element): string {
  let text = '';
  for (let node = item.firstChild; node; node = node.nextSibling) {
    if (node.nodeType !== Node.COMMENT_NODE && !(node as Element).slot) text += node.textContent;
  }
  return text.replace(/[\t\n\f\r ]+/g, ' ').trim();
}

/** The link that stands for a tab of a `navigation` host. */
export const tabLink = (item: Element): HTMLAnchorElement | null =>
  item.hasAttribute('data-link') ? item.querySelector('a') : null;

export const isOnCloseMark = (path: EventTarget[], item: ReactiveElement): boolean =>
  path.includes(item.renderRoot.querySelector('[part=close]') as Element);

/** Gives a label that ends in an ellipsis a tooltip, unless the page has given the tab one. */
export function titleIfCut(item: ReactiveElement): void {
  const label = item.renderRoot.querySelector('[part=label]');
  if (!label) return;
  const isCut = label.scrollWidth > label.clientWidth && !item.title;
  setAttributes(label, { title: isCut ? labelText(item) : null });
}

const watched = new WeakSet<Node>();
let observer: MutationObserver | undefined;

/** Updates `item` when its label or icons change. One observer serves every item. */
export function watchContent(item: ReactiveElement): void {
  observer ??= new MutationObserver((records) => {
    for (const { target } of records) {
      let node: Node | null = target;
      while (node && !watched.has(node)) node = node.parentNode;
      (node as ReactiveElement | null)?.requestUpdate();
    }
  });
  watched.add(item);
  observer.observe(item, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['slot', 'hidden'],
  });
}
