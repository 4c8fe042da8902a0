import { flatChildren, flatParent, isElement } from '../dom/flat-tree.js';
import { labelledBy } from '../dom/labelled-by.js';
import { collapse, contentOf } from './content.js';

/**
 * Whether an element is left out of a name. Inherited `visibility: hidden` is ignored, so that a
 * tab in a hidden host keeps its name.
 */
function isUnspoken(element: Element): boolean {
  // WebKit computes `display: none` for an SVG's `<title>`, though it names the image.
  if (element.localName === 'title') return false;
  const { display, visibility } = getComputedStyle(element);
  return (
    element.matches('[hidden], [aria-hidden=true], style, script, desc') ||
    display === 'none' ||
    (visibility === 'hidden' &&
      getComputedStyle(flatParent(element) ?? element).visibility !== 'hidden')
  );
}

function nameOf(element: Element): string {
  const stated = element.getAttribute('aria-label') || element.getAttribute('alt');
  const content = stated ? '' : flatChildren(element).map(spokenOf).join('');
  const name = stated || content || (element.getAttribute('title') ?? '');
  const isInLine = !element.matches('br, div, p') && getComputedStyle(element).display !== 'block';
  return isInLine && name === content ? name : ` ${name} `;
}

function spokenOf(node: Node): string {
  if (!isElement(node)) return node.nodeType === Node.TEXT_NODE ? (node as Text).data : '';
  return isUnspoken(node) ? '' : nameOf(node);
}

/** A tab's name as a screen reader has it, without the badge. `ariaLabel` is the page's own. */
export const accessibleName = (item: HTMLElement, ariaLabel: string | null): string =>
  collapse(labelledBy(item).map(nameOf).join(' ')) ||
  ariaLabel ||
  collapse(item.firstElementChild ? contentOf(item).map(spokenOf).join('') : item.textContent) ||
  item.title;
