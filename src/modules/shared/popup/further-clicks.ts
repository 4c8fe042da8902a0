import { listen, swallow, windowOf } from '../../../dom/listen.js';

/**
 * Ignores the rest of a double click. Its first click closes a menu, so the second would hit
 * whatever was behind the menu.
 */
export function dropFurtherClicks(click: Event): void {
  if (!(click as UIEvent).detail) return;
  const types = ['mousedown', 'mouseup', 'click', 'dblclick'] as const;
  const stop = listen(windowOf(click.target as Element), types, (event) => {
    if (event.detail > 1) swallow(event);
    else if (event.type === 'mousedown') stop();
  });
}
