import type { ReactiveController } from 'lit';
import { slotHolding } from '../../dom/flat-tree.js';
import { focusedNear } from '../../dom/focus.js';
import { listenInside, listenOnWindow, windowOf } from '../../dom/listen.js';
import { plain } from '../../dom/plain.js';
import { isHost } from '../../item/protocol.js';
import type { Core } from '../core.js';

const holdsTypedText = (panel: Element): boolean =>
  [...plain(panel).querySelectorAll<HTMLInputElement>('input, textarea')].some(
    (field) => field.value !== field.defaultValue && field.matches(':read-write'),
  );

/** Tells the cache which panels the user has edited, so that eviction keeps them alive. */
export function watchEdits({ host, cache, children, selection }: Core): void {
  const markAround = (node: unknown): void => {
    const value = slotHolding(host, node);
    cache.markEdited(value);
    if (value === selection.selected) selection.stopWaiting();
  };

  // Rich-text editors cancel `beforeinput`, and so cause no `input`.
  listenInside(host, ['beforeinput', 'input'], ({ target }) => {
    // From a nested host itself, it can only be a checkbox of its Edit dialog.
    if (!isHost(target)) markAround(target);
  });
  // Nothing is heard from inside an iframe, so going into one has to count.
  listenOnWindow(host, ['blur'], ({ target }) => {
    if (target !== windowOf(host)) return;
    // The window has lost focus and the page hasn't: it is in a frame, however deep that is hidden.
    setTimeout(() => host.ownerDocument.hasFocus() && markAround(focusedNear(host)));
  });

  // A host that is upgraded in place was on screen, and usable, before it could listen.
  const catchUp: ReactiveController = {
    hostUpdated() {
      const { selected } = selection;
      if (!host.hasUpdated && children.bySlot.get(selected)?.some(holdsTypedText)) {
        cache.markEdited(selected);
      }
    },
  };
  if (host.isConnected) host.addController(catchUp);
}
