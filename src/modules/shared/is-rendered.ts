/** Safari before 17.4 has no `checkVisibility()`. There, an element with a box counts as rendered. */
export const isRendered = (element: Element): boolean =>
  element.checkVisibility?.() ?? element.getClientRects().length > 0;
