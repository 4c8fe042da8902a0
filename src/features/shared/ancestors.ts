import { plain } from '../../dom/plain.js';

function parentOf(element: Element): Element | undefined {
  const { assignedSlot, parentElement, parentNode } = plain(element);
  return assignedSlot ?? parentElement ?? (parentNode as ShadowRoot | null)?.host;
}

/** The elements that `element` is drawn inside, nearest first, through slots and shadow roots. */
export function ancestorsOf(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let each = parentOf(element); each; each = parentOf(each)) ancestors.push(each);
  return ancestors;
}
