import { flatChildren, isElement } from '../dom/flat-tree.js';
import { collapse, contentOf } from './content.js';

function nameOf(node: Node): string {
  if (!isElement(node)) return node.nodeType === Node.TEXT_NODE ? (node as Text).data : '';
  const isUnspoken =
    node.matches('[hidden], [aria-hidden=true], style, script') ||
    getComputedStyle(node).display === 'none';
  if (isUnspoken) return '';
  const stated = node.getAttribute('aria-label') || node.getAttribute('alt');
  const isApart = stated || node.matches('br, div, p');
  const name = stated || flatChildren(node).map(nameOf).join('');
  return isApart ? ` ${name} ` : name;
}

/** A tab's name as a screen reader has it, without the badge. `ariaLabel` is the page's own. */
export const accessibleName = (item: HTMLElement, ariaLabel: string | null): string =>
  collapse(item.ariaLabelledByElements?.map((each) => each.textContent).join(' ') ?? '') ||
  ariaLabel ||
  collapse(item.firstElementChild ? contentOf(item).map(nameOf).join('') : item.textContent) ||
  item.title;
