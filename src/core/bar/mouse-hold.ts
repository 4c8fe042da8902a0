import { listen, windowOf } from '../../dom/listen.js';
import type { Core } from '../core.js';
import type { ItemTab } from '../item-tab.js';
import { overflows } from './scrolling.js';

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
export class MouseHold {
  readonly #core: Core;
  readonly #onRelease: () => void;
  /** The selection that needs no scrolling: the pressed tab, or what follows on its closing. */
  #kept?: Element;
  #pressed?: Pressed;
  #room = 0;
  #stopListening?: () => void;

  constructor(core: Core, onRelease: () => void) {
    this.#core = core;
    this.#onRelease = onRelease;
  }

  get isOn(): boolean {
    return !!this.#kept && this.#kept === this.#core.selectedTab?.item;
  }

  notePress(event: PointerEvent, tab: ItemTab): void {
    const { view } = this.#core;
    // Most bars fit, and have nothing that could move.
    const mayMove = tab.item.closable || overflows(view);
    if (!mayMove || event.pointerType !== 'mouse' || !event.composedPath().includes(view.list)) {
      return this.release();
    }
    if (tab.disabled) return;
    const { item } = tab;
    this.#kept = item;
    // Measuring costs a layout, which a click on an ordinary tab shouldn't wait for.
    this.#pressed = item.closable ? this.#measure(tab) : { tab };
    for (const type of ['pointerleave', 'wheel']) {
      view.viewport.addEventListener(type, this.release, { passive: true });
    }
    // WebKit tells of no leaving once the tab under the mouse has gone.
    this.#stopListening ??= listen(windowOf(item), ['pointermove'], () => {
      if (!view.viewport.matches(':hover')) this.release();
    });
  }

  /** Keeps a closed tab's room at the bar's end, or the rest would stretch or scroll back into it. */
  update(): void {
    const { placement, selectedTab, tabs, view } = this.#core;
    const pressed = this.#pressed;
    const isPressed = ({ item, value }: ItemTab): boolean =>
      item === pressed?.tab.item || value === pressed?.tab.value;
    if (!pressed || tabs.shown.some(isPressed)) return;
    this.#pressed = undefined;
    this.#kept = selectedTab?.item;
    this.#keepRoom(this.#room + (pressed.room ?? 0));
    // A layout without that room may have come first.
    if (pressed.scroll) view.list[placement.axis.scroll] = pressed.scroll;
  }

  release = (): void => {
    if (!this.#stopListening) return;
    this.#stopListening();
    this.#stopListening = this.#kept = this.#pressed = undefined;
    this.#keepRoom(0);
    this.#onRelease();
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
