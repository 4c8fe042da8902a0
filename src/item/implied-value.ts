import { unclobbered } from '../dom/unclobbered.js';
import { labelText } from './content.js';
import { hostOf } from './protocol.js';

const implied = new WeakMap<Element, string>();

/**
 * Whether a label changed because the browser translated the page. Chrome wraps translated text in
 * `<font>`. Other translators leave no mark, but the panel's `slot` then still has the former
 * label, whereas a page that renames a tab changes the `slot` too.
 */
function isTranslated(item: Element, former: string, label: string): boolean {
  if (item.querySelector('font')) return true;
  const slots = [...(hostOf(item)?.children ?? [])].map((sibling) => unclobbered(sibling).slot);
  return slots.includes(former) && !slots.includes(label);
}

/** The value of a tab with no `value` attribute: its label text, before any translation. */
export function impliedValue(item: Element): string {
  const label = labelText(item);
  const former = implied.get(item);
  if (former && former !== label && isTranslated(item, former, label)) return former;
  implied.set(item, label);
  return label;
}
