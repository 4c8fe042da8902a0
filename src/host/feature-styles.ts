import type { CSSResult, LitElement } from 'lit';
import { indicatorStyles } from '../bar/indicator.styles.js';

/** Adds an on-demand feature's styles: after the host's own, and before those of a subclass. */
export function addStyles(host: LitElement, { styleSheet }: CSSResult): void {
  const root = host.renderRoot as ShadowRoot;
  // jsdom has no constructed style sheets, and no use for them.
  if (!styleSheet || !root.adoptedStyleSheets) return;
  const sheets = [...root.adoptedStyleSheets];
  if (sheets.includes(styleSheet)) return;
  const lastOwn = sheets.findIndex((sheet) => sheet === indicatorStyles.styleSheet);
  sheets.splice(lastOwn < 0 ? sheets.length : lastOwn + 1, 0, styleSheet);
  root.adoptedStyleSheets = sheets;
}
