import { unclobbered } from './unclobbered.js';

/**
 * The focused element, followed into open shadow roots. The search starts in the root of `node`,
 * which may be a closed one.
 */
export function focusedNear(node: Element): Element | null {
  let element =
    (node.getRootNode() as ShadowRoot).activeElement ?? node.ownerDocument.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export const isFocusLost = ({ ownerDocument }: Element): boolean =>
  ownerDocument.activeElement === ownerDocument.body;

export const focusInPlace = (element?: HTMLElement | null): void =>
  unclobbered(element)?.focus({ preventScroll: true });
