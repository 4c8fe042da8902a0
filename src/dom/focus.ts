/** The focused element of the document or shadow root that `node` is in. */
export const focusedNear = (node: Node): Element | null =>
  (node.getRootNode() as Document | ShadowRoot).activeElement;

export const focusInPlace = (element?: HTMLElement | null): void =>
  element?.focus({ preventScroll: true });
