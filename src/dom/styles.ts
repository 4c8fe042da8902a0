import type { CSSResult, CSSResultOrNative, LitElement } from 'lit';

/** All the styles of an element to which lazy parts have added some. */
const extended = new WeakMap<Element, CSSResultOrNative[]>();
const copies = new WeakMap<Document, Map<CSSStyleSheet, CSSStyleSheet>>();

/**
 * A constructed style sheet works only in the document that made it, so another window gets a copy.
 */
function sheetFor(view: typeof window, style: CSSResultOrNative): CSSStyleSheet {
  const sheet = (style as CSSResult).styleSheet ?? (style as CSSStyleSheet);
  if (view === window) return sheet;
  const known = copies.get(view.document) ?? new Map<CSSStyleSheet, CSSStyleSheet>();
  copies.set(view.document, known);
  if (!known.has(sheet)) {
    const copy = new view.CSSStyleSheet();
    copy.replaceSync(
      (style as CSSResult).cssText ?? [...sheet.cssRules].map((rule) => rule.cssText).join(''),
    );
    known.set(sheet, copy);
  }
  return known.get(sheet) as CSSStyleSheet;
}

const stylesOf = (element: LitElement): CSSResultOrNative[] =>
  extended.get(element) ?? (element.constructor as typeof LitElement).elementStyles;

/** Gives an element its styles for the document that it is in now. */
export function restyle(element: LitElement): void {
  const root = element.shadowRoot;
  const view = element.ownerDocument.defaultView;
  // jsdom has no constructed style sheets, and no use for them.
  if (!view || !root?.adoptedStyleSheets) return;
  const sheets = stylesOf(element).map((style) => sheetFor(view, style));
  root.adoptedStyleSheets = [...new Set([...sheets, ...root.adoptedStyleSheets])];
}

/**
 * Creates the shadow root of an element that first connects in another window's document. Lit's own
 * method would throw there, as it adopts this window's style sheets.
 */
export function createRootInOtherDocument(element: LitElement): ShadowRoot | undefined {
  if (element.ownerDocument === document) return;
  const root = element.attachShadow((element.constructor as typeof LitElement).shadowRootOptions);
  restyle(element);
  return root;
}

/** Inserts `added` after `own`, one of the base class's styles, so that a subclass's styles still win. */
export const withStyles = (
  styles: CSSResultOrNative[],
  added: readonly CSSResult[],
  own: CSSResult,
): CSSResultOrNative[] => styles.toSpliced(styles.indexOf(own) + 1 || styles.length, 0, ...added);

/** Adds styles to one element, in the given order, beside those that were added before. */
export function addStyles(element: LitElement, added: readonly CSSResult[], own: CSSResult): void {
  const others = stylesOf(element).filter((style) => !added.includes(style as CSSResult));
  extended.set(element, withStyles(others, added, own));
  restyle(element);
}
