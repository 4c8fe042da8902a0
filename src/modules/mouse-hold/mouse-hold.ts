import { overflows } from '../../core/bar/scrolling.js';
import type { Core } from '../../core/core.js';
import { tabOf, type ItemTab } from '../../core/item-tab.js';
import type { Part } from '../../core/module.js';
import { listen, listenInside, windowOf } from '../../dom/listen.js';

/** The pressed tab, and the room and scroll position to keep if it goes. */
interface Pressed {
  tab: ItemTab;
  room?: number;
  scroll?: number;
}

/**
 * Decides whether the bar may move. From a mouse's press on a tab until the mouse leaves, nothing
 * that the press brought about moves a tab, so that the next click lands where the user aims it.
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

  /** A key on a tab means that the user has left the mouse. */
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
    // Measuring costs a layout, which a click on an ordinary tab shouldn't wait for.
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

  /** Keeps a closed tab's room at the bar's end, or the rest would stretch or scroll back into it. */
  hostUpdated(): void {
    const { geometry, placement, selectedTab, tabs, view } = this.#core;
    const pressed = this.#pressed;
    const isPressed = ({ item, value }: ItemTab): boolean =>
      item === pressed?.tab.item || value === pressed?.tab.value;
    if (!pressed || tabs.shown.some(isPressed)) return;
    this.#pressed = undefined;
    geometry.heldOn = selectedTab?.item;
    this.#keepRoom(this.#room + (pressed.room ?? 0));
    // A layout without that room may have come first.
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
    // After the last tab there is none to come under the mouse.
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
