import { setAttributes } from '../dom/attributes.js';
import type { TabLabels } from '../model/labels.js';
import type { TabItem } from './tab-item.js';

/** What follows a tab's name. In a menu, the group has the section's name. */
export function descriptionOf(item: TabItem, labels: TabLabels, isInMenu: boolean): string[] {
  const hint = item.closable && !item.disabled ? labels.closeHint : '';
  return [isInMenu ? '' : item.section, hint];
}

const written = new WeakMap<Element, string>();

/** Sets what a screen reader says after a tab's name, unless the page has its own words there. */
export function setDescription(element: Element, phrases: readonly string[] = []): void {
  const text = phrases.filter(Boolean).join(', ');
  const ours = written.get(element);
  if (!text && !ours) return;
  const current = element.getAttribute('aria-description');
  // The same words are ours too: a page restored from a copy of its markup has them.
  if (current && current !== ours && current !== text) return;
  written.set(element, text);
  setAttributes(element, { 'aria-description': text || null });
}
