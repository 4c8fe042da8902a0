import { overflows } from '../../core/bar/scrolling.js';
import type { Core } from '../../core/core.js';
import { tabOf, type ItemTab } from '../../core/item-tab.js';
import type { Part } from '../../core/module.js';
import { listen, listenInside, windowOf } from '../../dom/listen.js';

/**
 * The pressed tab. For a closable one, also its size and the list's scroll position, to keep if it
 * is closed.
 */
interface Pressed {
  tab: ItemTab;
  room?: number;
  scroll?: number;
}

/**
 * From a mouse press on a tab until the mouse leaves the bar, the bar doesn't scroll to that tab,
 * and keeps the room of a closed tab. The next click then lands where the user aims it.
 */
export class MouseHold implements Part {
  readonly #core: Core;
  #pressed?: Pressed;
  #room = 0;
  #stopListening?: () => void;

  constructor(core: Core) {
    this.#core = core;
    listenInside(core.host, ['pointerdown'], (event) => this.#notePress(event));
  }

  hostDisconnected(): void {
    this.#release();
  }

  /** A key press on a tab ends the hold, so that the bar can scroll for the keyboard. */
  takeInput(event: Event): boolean {
    if (event.type === 'keydown') this.#release();
    return false;
  }

  #notePress(event: PointerEvent): void {
    const { geometry, view } = this.#core;
    const tab = tabOf(this.#core, event);
    if (!tab) return;
    // Most bars fit, and have nothing that could move.
    const mayMove = tab.item.closable || overflows(view);
    if (!mayMove || event.pointerType !== 'mouse' || !event.composedPath().includes(view.list)) {
      return this.#release();
    }
    if (tab.disabled) return;
    const { item } = tab;
    geometry.heldOn = item;
    // Only a closable tab is measured. Measuring forces a layout, which would slow every other
    // click.
    this.#pressed = item.closable ? this.#measure(tab) : { tab };
    for (const type of ['pointerleave', 'wheel']) {
      view.viewport.addEventListener(type, this.#release, { passive: true });
    }
    // WebKit and Firefox 128 fire no `pointerleave` once the tab under the mouse has gone.
    // Firefox 128 updates `:hover` only after `pointermove`.
    this.#stopListening ??= listen(windowOf(item), ['mousemove'], () => {
      if (!view.viewport.matches(':hover')) this.#release();
    });
  }

  /**
   * When the pressed tab has been closed, adds its size as a margin at the bar's end. Otherwise the
   * other tabs would stretch or scroll into the gap.
   */
  hostUpdated(): void {
    const { geometry, placement, selectedTab, tabs, view } = this.#core;
    const pressed = this.#pressed;
    const isPressed = ({ item, value }: ItemTab): boolean =>
      item === pressed?.tab.item || value === pressed?.tab.value;
    if (!pressed || tabs.shown.some(isPressed)) return;
    this.#pressed = undefined;
    geometry.heldOn = selectedTab?.item;
    this.#keepRoom(this.#room + (pressed.room ?? 0));
    // The browser may have laid the bar out without the margin already, and scrolled it back.
    if (pressed.scroll) view.list[placement.axis.scroll] = pressed.scroll;
  }

  #release = (): void => {
    const { host, geometry } = this.#core;
    if (!this.#stopListening) return;
    this.#stopListening();
    this.#stopListening = geometry.heldOn = this.#pressed = undefined;
    this.#keepRoom(0);
    if (host.isConnected) geometry.measureSoon();
  };

  #measure(tab: ItemTab): Pressed {
    const { placement, tabs, view } = this.#core;
    const { size, scroll } = placement.axis;
    const gap = parseFloat(getComputedStyle(view.tabs).gap) || 0;
    // If the last tab is closed, no tab moves under the mouse, so no room is kept.
    const room = tab === tabs.shown.at(-1) ? 0 : tab.item[size] + gap;
    return { tab, room, scroll: view.list[scroll] };
  }

  #keepRoom(room: number): void {
    const { placement, view } = this.#core;
    const side = placement.isColumn ? 'block' : 'inline';
    this.#room = room;
    view.tabs.style.cssText = room ? `margin-${side}-end:${room}px` : '';
  }
}
