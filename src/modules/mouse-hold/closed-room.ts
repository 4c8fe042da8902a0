import type { Core } from '../../core/core.js';
import { tabOf, type ItemTab } from '../../core/item-tab.js';
import type { Part } from '../../core/module.js';
import { listenInside } from '../../dom/listen.js';

/** The closable tab that the mouse pressed, with its size and the list's scroll position then. */
interface Pressed {
  tab: ItemTab;
  size: number;
  scroll: number;
}

/**
 * When the mouse closes a tab, adds the tab's size as a margin at the bar's end. Otherwise the other
 * tabs would stretch or scroll into the gap. The margin goes when the mouse's hold ends.
 */
export default class ClosedRoom implements Part {
  readonly #core: Core;
  #pressed?: Pressed;

  constructor(core: Core) {
    this.#core = core;
    // The eager part hears the press first, and holds the bar on the tab if the press is a mouse's.
    listenInside(core.host, ['pointerdown'], (event) => {
      const tab = tabOf(core, event);
      if (!tab || tab.item !== core.geometry.heldOn) return;
      // Measuring forces a layout, which would slow a click on any other tab.
      this.#pressed = tab.item.closable ? this.#measure(tab) : undefined;
    });
  }

  hostUpdated(): void {
    const { geometry, placement, selectedTab, tabs, view } = this.#core;
    if (!geometry.heldOn) this.#pressed = undefined;
    if (!this.#pressed) return;
    const { tab, size, scroll } = this.#pressed;
    if (tabs.shown.some(({ item, value }) => item === tab.item || value === tab.value)) return;
    this.#pressed = undefined;
    geometry.heldOn = selectedTab?.item;
    const { style } = view.tabs;
    const margin = placement.isColumn ? 'marginBlockEnd' : 'marginInlineEnd';
    style[margin] = `${(parseFloat(style[margin]) || 0) + size}px`;
    // The browser may have laid the bar out without the margin already, and scrolled it back.
    if (scroll) view.list[placement.axis.scroll] = scroll;
  }

  #measure(tab: ItemTab): Pressed {
    const { placement, tabs, view } = this.#core;
    const { axis } = placement;
    const gap = parseFloat(getComputedStyle(view.tabs).gap) || 0;
    // If the last tab is closed, no tab moves under the mouse, so no room is kept.
    const size = tab === tabs.shown.at(-1) ? 0 : tab.item[axis.size] + gap;
    return { tab, size, scroll: view.list[axis.scroll] };
  }
}
