import { unclobbered } from './unclobbered.js';

/** Sets each attribute, or removes it for `null`. An unchanged one isn't touched. */
export function setAttributes(target: Element, values: Record<string, string | null>): void {
  const element = unclobbered(target);
  for (const name in values) {
    const value = values[name] ?? null;
    if (element.getAttribute(name) === value) continue;
    if (value === null) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
}
