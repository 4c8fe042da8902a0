import { plain } from './plain.js';

/** The element that has the focus, as deep in shadow roots as can be seen from `node`. */
export function focusedNear(node: Element): Element | null {
  let element =
    (node.getRootNode() as ShadowRoot).activeElement ?? node.ownerDocument.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export const isFocusLost = ({ ownerDocument }: Element): boolean =>
  ownerDocument.activeElement === ownerDocument.body;

export const focusInPlace = (element?: HTMLElement | null): void =>
  plain(element)?.focus({ preventScroll: true });
