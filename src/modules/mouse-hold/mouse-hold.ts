import { overflows } from '../../core/bar/scrolling.js';
import type { Core } from '../../core/core.js';
import { tabOf } from '../../core/item-tab.js';
import type { Part } from '../../core/module.js';
import { listen, listenInside, windowOf } from '../../dom/listen.js';

/**
 * From a mouse press on a tab until the mouse leaves the bar, the bar doesn't scroll to that tab.
 * The next click then lands where the user aims it.
 */
export function holdUnderMouse(core: Core): Part {
  const { host, geometry, view } = core;
  let stopListening: (() => void) | undefined;

  function release(): void {
    if (!stopListening) return;
    stopListening();
    stopListening = geometry.heldOn = undefined;
    // Removes the margin that `ClosedRoom` may have set.
    view.tabs.style.cssText = '';
    if (host.isConnected) geometry.measureSoon();
  }

  listenInside(host, ['pointerdown'], (event) => {
    const tab = tabOf(core, event);
    if (!tab) return;
    // Most bars fit, and have nothing that could move.
    const mayMove = tab.item.closable || overflows(view);
    if (!mayMove || event.pointerType !== 'mouse' || !event.composedPath().includes(view.list)) {
      return release();
    }
    if (tab.disabled) return;
    geometry.heldOn = tab.item;
    for (const type of ['pointerleave', 'wheel']) {
      view.viewport.addEventListener(type, release, { passive: true });
    }
    // WebKit and Firefox 128 fire no `pointerleave` once the tab under the mouse has gone.
    // Firefox 128 updates `:hover` only after `pointermove`.
    stopListening ??= listen(windowOf(host), ['mousemove'], () => {
      if (!view.viewport.matches(':hover')) release();
    });
  });

  return {
    hostDisconnected: release,
    // A key press on a tab ends the hold, so that the bar can scroll for the keyboard.
    takeInput({ type }) {
      if (type === 'keydown') release();
      return false;
    },
  };
}
