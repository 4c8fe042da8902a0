import type { CSSResult, LitElement } from 'lit';

/** Adds styles to an element after `own`, and so before those of a subclass. */
export function addStyles(element: LitElement, added: readonly CSSResult[], own: CSSResult): void {
  const root = element.renderRoot as ShadowRoot;
  // jsdom has no constructed style sheets, and no use for them.
  if (!own.styleSheet || !root.adoptedStyleSheets) return;
  const sheets = [...root.adoptedStyleSheets];
  const missing = added
    .map(({ styleSheet }) => styleSheet as CSSStyleSheet)
    .filter((sheet) => !sheets.includes(sheet));
  sheets.splice(sheets.indexOf(own.styleSheet) + 1 || sheets.length, 0, ...missing);
  root.adoptedStyleSheets = sheets;
}
