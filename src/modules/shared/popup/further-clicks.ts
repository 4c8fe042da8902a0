import { listen, swallow, windowOf } from '../../../dom/listen.js';

/** A menu closes at the first click of a double one, and the second would hit what lay behind it. */
export function dropFurtherClicks(click: Event): void {
  if (!(click as UIEvent).detail) return;
  const types = ['mousedown', 'mouseup', 'click', 'dblclick'] as const;
  const stop = listen(windowOf(click.target as Element), types, (event) => {
    if (event.detail > 1) swallow(event);
    else if (event.type === 'mousedown') stop();
  });
}
