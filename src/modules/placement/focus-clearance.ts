import type { Core } from '../../core/core.js';
import { windowOf } from '../../dom/listen.js';

/**
 * Scrolls a focused element out from behind a bottom bar. The browser takes it for visible there.
 */
export function keepFocusClear({ host, view, placement }: Core): void {
  view.panels.addEventListener('focusin', (event) => {
    const [focused] = event.composedPath() as [Element];
    // Wait a frame, until the browser has done its own scroll to the element.
    windowOf(host).requestAnimationFrame(() => {
      if (placement.side !== 'bottom' || placement.scroller !== 'page') return;
      const bar = view.bar.getBoundingClientRect();
      // The bar's top margin is where `bar-accessory` is drawn, so that covers content too.
      const edge = bar.top - parseFloat(getComputedStyle(view.bar).marginTop);
      const { top, bottom } = focused.getBoundingClientRect();
      const isBehindBar = top > edge - bar.height && top < bar.bottom && bottom > edge;
      if (isBehindBar && focused.matches(':focus-visible')) {
        focused.scrollIntoView({ block: 'center' });
      }
    });
  });
}
