/**
 * The elements that name `element`. Before Chrome 135 and Firefox 136 there are no ARIA element
 * references, so the attribute's ids are looked up.
 */
export const labelledBy = (element: Element): readonly Element[] =>
  element.ariaLabelledByElements ??
  (element.getAttribute('aria-labelledby')?.split(/\s+/) ?? []).flatMap(
    (id) => (element.getRootNode() as Partial<Document>).getElementById?.(id) ?? [],
  );
