import { listen, windowOf } from '../../dom/listen.js';
import { scrollersAround } from '../shared/scrollers.js';

/** How many frames to keep correcting for. A framework fills its panels within this many. */
const FRAMES = 6;

/** Scrolls whatever is around `element` until that is at `top` on screen, as far as it can. */
function bringTo(element: Element, top: number): void {
  for (const around of [...scrollersAround(element), element.ownerDocument.scrollingElement]) {
    const drift = element.getBoundingClientRect().top - top;
    if (Math.abs(drift) < 0.5) return;
    around?.scrollBy({ top: drift, behavior: 'instant' });
  }
}

/**
 * Keeps `element` where it is on screen while `change` alters what is above it. Scroll anchoring
 * doesn't: Safari has none, and elsewhere the anchor is whatever is highest on screen.
 */
export function holdInPlace(element: Element, change: () => void): void {
  const view = windowOf(element);
  const { top } = element.getBoundingClientRect();
  let framesLeft = FRAMES;
  const stopListening = listen(view, ['wheel', 'touchmove', 'keydown', 'pointerdown'], () => {
    framesLeft = 0;
  });
  const hold = (): void => {
    if (framesLeft-- <= 0 || !element.isConnected) return stopListening();
    bringTo(element, top);
    view.requestAnimationFrame?.(hold);
  };
  change();
  hold();
}
