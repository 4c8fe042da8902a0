import type { ReactiveController } from 'lit';
import { slotHolding } from '../../dom/flat-tree.js';
import { focusedNear } from '../../dom/focus.js';
import { listenInside, listenOnWindow, windowOf } from '../../dom/listen.js';
import { unclobbered } from '../../dom/unclobbered.js';
import { isHost } from '../../item/protocol.js';
import type { Core } from '../core.js';

const holdsTypedText = (panel: Element): boolean =>
  [...unclobbered(panel).querySelectorAll<HTMLInputElement>('input, textarea')].some(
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
    // An event whose target is a nested host comes from a checkbox in that host's Edit dialog. That
    // is no edit of the panel.
    if (!isHost(target)) markAround(target);
  });
  // Typing inside an iframe fires no event here. So focusing an iframe counts as editing its panel.
  listenOnWindow(host, ['blur'], ({ target }) => {
    if (target !== windowOf(host)) return;
    // If the window has lost the focus but the document still has it, the focus is in an iframe.
    setTimeout(() => host.ownerDocument.hasFocus() && markAround(focusedNear(host)));
  });

  // The user may have typed in the server's HTML before this script ran, so the first update looks
  // for typed text.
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
