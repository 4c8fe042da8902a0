import { plain } from '../dom/plain.js';
import { labelText } from './content.js';
import { hostOf } from './protocol.js';

const implied = new WeakMap<Element, string>();

/**
 * Chrome wraps what it translates in `<font>`. Other translators leave no mark, but unlike a page
 * that renames a tab, they leave its panel under the old name.
 */
function isTranslated(item: Element, former: string, label: string): boolean {
  if (item.querySelector('font')) return true;
  const slots = [...(hostOf(item)?.children ?? [])].map((sibling) => plain(sibling).slot);
  return slots.includes(former) && !slots.includes(label);
}

/** The value of a tab that states none: its label, as the page wrote it. */
export function impliedValue(item: Element): string {
  const label = labelText(item);
  const former = implied.get(item);
  if (former && former !== label && isTranslated(item, former, label)) return former;
  implied.set(item, label);
  return label;
}
