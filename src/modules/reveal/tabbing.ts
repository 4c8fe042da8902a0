import type { Core } from '../../core/core.js';
import { listenOnWindow } from '../../dom/listen.js';
import { afterTask } from '../../dom/timing.js';

/**
 * Fields in a `hidden="until-found"` panel have boxes, so a focus trap would count them as tab
 * stops. For the length of each Tab key press, the `tabbing` class makes such panels invisible.
 */
export function hideWhileTabbing({ host, panels, view }: Core): void {
  listenOnWindow(host, ['keydown'], ({ key, code }) => {
    // WebKit on Linux has no `key` for Shift+Tab.
    if (![key, code].includes('Tab') || panels.frames.size < 2) return;
    view.panels.classList.add('tabbing');
    void afterTask().then(() => view.panels.classList.remove('tabbing'));
  });
}
