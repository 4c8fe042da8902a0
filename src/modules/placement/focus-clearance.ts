import type { Core } from '../../core/core.js';
import { windowOf } from '../../dom/listen.js';

/** The browser doesn't know that a bar stuck to the window's bottom hides the content behind it. */
export default class FocusClearance {
  constructor({ host, view, placement }: Core) {
    view.panels.addEventListener('focusin', (event) => {
      const [focused] = event.composedPath() as [Element];
      // After the browser's own scroll to the element.
      windowOf(host).requestAnimationFrame(() => {
        if (placement.side !== 'bottom' || placement.scroller !== 'page') return;
        const bar = view.bar.getBoundingClientRect();
        // The margin holds the accessory.
        const edge = bar.top - parseFloat(getComputedStyle(view.bar).marginTop);
        const { top, bottom } = focused.getBoundingClientRect();
        const isBehindBar = top > edge - bar.height && top < bar.bottom && bottom > edge;
        if (isBehindBar && focused.matches(':focus-visible')) {
          focused.scrollIntoView({ block: 'center' });
        }
      });
    });
  }
}
