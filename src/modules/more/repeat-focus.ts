import { setAttributes } from '../../dom/attributes.js';
import { afterPaint } from '../../dom/timing.js';

/** Chromium reports changes in batches, and a page can't see when. */
const REPORT_MS = 300;

/**
 * Chromium on Linux reports a focused element that moves as removed, and never reports its new
 * role, so Orca falls silent. This lends `other` the screen reader's focus for a moment. The
 * keyboard's stays where it is, so no key is lost.
 */
export async function repeatFocus(focused: HTMLElement, other: Element): Promise<void> {
  if (!/X11.*Chrome/.test(navigator.userAgent) || !focused.matches(':focus-visible')) return;
  focused.ariaActiveDescendantElement = other;
  const { role } = focused;
  // A role without text makes Chromium replace the object that the screen reader knows.
  focused.role = 'img';
  await afterPaint();
  if (focused.role === 'img') setAttributes(focused, { role });
  await new Promise((resolve) => setTimeout(resolve, REPORT_MS));
  focused.ariaActiveDescendantElement = null;
}
