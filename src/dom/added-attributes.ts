import { setAttributes } from './attributes.js';
import { unclobbered } from './unclobbered.js';

// Each attribute that we write on one of the page's elements is marked in the DOM, because Turbo
// and htmx restore a page from a copy of its markup. These prefixes name the two markers.
/** Holds the value that we wrote. If the attribute has another value now, the page has set it. */
const ADDED = 'data-added-';
/** Holds the page's value, while ours overrides it. */
const REPLACED = 'data-replaced-';

/** The value that the page gave an attribute, whatever we have written since. */
export function pageAttribute(element: Element, name: string): string | null {
  const current = element.getAttribute(name);
  return current && current === element.getAttribute(ADDED + name)
    ? element.getAttribute(REPLACED + name)
    : current;
}

/**
 * Writes attributes on one of the page's elements. The page's own value wins, unless `overrides` is
 * set. `null` takes back what we wrote, which leaves the attribute as the page had it.
 */
export function addAttributes(
  element: Element,
  values: Record<string, string | null>,
  overrides?: boolean,
): void {
  for (const name in values) {
    const ours = values[name];
    // Most tabs need none of these attributes, and a bar may hold thousands.
    if (!ours && !unclobbered(element).getAttribute(ADDED + name)) continue;
    const pages = pageAttribute(unclobbered(element), name);
    const written = ((overrides || pages === null) && ours) || null;
    setAttributes(element, {
      [name]: written ?? pages,
      [ADDED + name]: written,
      [REPLACED + name]: written && pages,
    });
  }
}
