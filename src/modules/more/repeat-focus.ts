import { setAttributes } from '../../dom/attributes.js';
import { afterPaint } from '../../dom/timing.js';

/**
 * How long to wait for Chromium's next batch of accessibility events, which a page can't observe.
 */
const REPORT_MS = 300;

/**
 * Makes Orca speak a tab that was just chosen from the More menu.
 *
 * Works round a bug in Chromium on Linux (seen in 156): a focused element that moves to another
 * slot is reported as removed, and its new role is never reported, so Orca says nothing. This
 * points `aria-activedescendant` at `other` for a moment, so that Orca gets a new focus event
 * afterwards. The keyboard's focus doesn't move, so no key press is lost.
 */
export async function repeatFocus(focused: HTMLElement, other: Element): Promise<void> {
  if (!/X11.*Chrome/.test(navigator.userAgent) || !focused.matches(':focus-visible')) return;
  focused.ariaActiveDescendantElement = other;
  const { role } = focused;
  // Changing to a role that holds no text makes Chromium create a new accessibility object.
  focused.role = 'img';
  await afterPaint();
  if (focused.role === 'img') setAttributes(focused, { role });
  await new Promise((resolve) => setTimeout(resolve, REPORT_MS));
  focused.ariaActiveDescendantElement = null;
}
