import { setAttributes } from '../dom/attributes.js';

const written = new WeakMap<Element, string>();

/** Sets what a screen reader says after a tab's name, unless the page has its own words there. */
export function setDescription(element: Element, ...phrases: (string | false)[]): void {
  const text = phrases.filter(Boolean).join(', ');
  const ours = written.get(element);
  if (!text && !ours) return;
  const current = element.getAttribute('aria-description');
  // The same words are ours too: a page restored from a copy of its markup has them.
  if (current && current !== ours && current !== text) return;
  written.set(element, text);
  setAttributes(element, { 'aria-description': text || null });
}
