import { plain } from './plain.js';

/** The focused element of the document or shadow root that `node` is in. */
export const focusedNear = (node: Node): Element | null =>
  (node.getRootNode() as Document | ShadowRoot).activeElement;

export const isFocusLost = ({ ownerDocument }: Element): boolean =>
  ownerDocument.activeElement === ownerDocument.body;

export const focusInPlace = (element?: HTMLElement | null): void =>
  plain(element)?.focus({ preventScroll: true });
