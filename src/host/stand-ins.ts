import type { Extension } from '../core/module.js';
import type { Uses } from '../core/state.js';
import { LONG_PRESS_MS } from '../dom/timing.js';
import type { Needs } from '../modules/feature.js';
import { isUsers, type TabSource } from '../model/selection.js';
import { savedForGroup } from '../modules/persist/saved-state.js';

const PENCIL = 'M4 20l1-4L17 4l3 3L8 19zM14 7l3 3';

export const editButton = ({ host, tabs }: Uses<'tabs'>, run: () => void): Extension => ({
  command: () =>
    host.customizable && tabs.all.length && !tabs.isRigid
      ? { part: 'edit-button', label: host.labels.edit, icon: PENCIL, run }
      : undefined,
});

let pressedAt = 0;

/** Keeps the browser from scrolling once a finger has rested. */
function holdToDrag(event: Event): void {
  if (event.type === 'touchstart') pressedAt = event.timeStamp;
  else if (event.cancelable && event.timeStamp - pressedAt >= LONG_PRESS_MS) event.preventDefault();
}

/** Input that can't wait: a scroll that has begun, or a key that moved focus, can't be taken back. */
export const reorderInput = (
  { host, tabs, view }: Uses<'tabs' | 'view'>,
  move: (value: string, step: number) => void,
): Extension => ({
  hostUpdated() {
    for (const type of ['touchstart', 'touchmove']) {
      if (host.reorderable) view.list.addEventListener(type, holdToDrag, { passive: false });
      else view.list.removeEventListener(type, holdToDrag);
    }
  },
  takeKey(event, { value }, step) {
    if (!step || !event.shiftKey || !host.reorderable || tabs.isRigid) return false;
    event.preventDefault();
    move(value, step);
    return true;
  },
});

/** Starts a host with its group, and tells of each later change that the user caused. */
export function syncChoices(
  { host, notices, selection }: Needs<'notices' | 'selection'>,
  hasCode: () => boolean,
  lead: (source: TabSource) => void,
): Extension {
  let hasStarted = false;
  return {
    // The browser restores the scroll position before the code is there, and needs the right heights.
    hostConnected() {
      if (!host.sync || host.navigation || host.hasUpdated || hasCode()) return;
      const value = savedForGroup(host.ownerDocument, host.sync);
      if (value) selection.wish(value, 'sync');
    },
    hostUpdated() {
      const source = host.sync && notices.change?.source;
      const isNews =
        source === 'url' || source === 'reveal' ? hasStarted : source && isUsers(source);
      hasStarted = !!selection.selected;
      // After this host's own events.
      if (source && isNews) queueMicrotask(() => lead(source));
    },
  };
}
