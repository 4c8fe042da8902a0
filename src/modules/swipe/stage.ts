import type { Core } from '../../core/core.js';
import type { Frame } from '../../core/panels/frame.js';
import { Overrides, px } from './overrides.js';
import { isInScrollerAbove, noteScrolling } from './surroundings.js';

/** A panel, or the outlet, that takes part in a swipe. */
export interface Sheet extends Frame {
  value: string;
}

/** Takes a frame out of the flow, and clips it to the panels' area. */
const OUT_OF_FLOW = {
  position: 'absolute',
  top: '0',
  left: '0',
  width: '100%',
  maxHeight: '100%',
  overflow: 'clip',
};

/** A computed length has six digits, which can fall short of layout's 64ths of a pixel. */
const layoutLength = (computed: string): number => Math.round(parseFloat(computed) * 64) / 64 || 0;

/**
 * Stacks panels in the selected panel's place, ready to be moved, while the page keeps its size.
 *
 * A transform makes a frame the containing block of any `position: fixed` content. So each frame is
 * stretched over the viewport, and its box is offset back to where it was. Fixed content then keeps
 * its vertical place and its size.
 */
export class Stage {
  readonly #core: Core;
  readonly #overrides = new Overrides();
  /**
   * An invisible fixed element. Its rectangle is the box that fixed content is positioned against.
   */
  readonly #viewport = document.createElement('div');
  #sheets: readonly Sheet[] = [];
  #size = { width: 0, height: 0 };
  /** How far below the top of the area each panel is drawn. */
  readonly #topOffsets = new Map<string, number>();
  /**
   * For each panel that was selected during the swipe, its top in the window at the time. It is
   * drawn there even if the switch scrolls the page.
   */
  readonly #leaving = new Map<string, number>();

  constructor(core: Core) {
    this.#core = core;
    this.#viewport.style.cssText = 'position:fixed;inset:0;visibility:hidden';
  }

  /** Records where a panel is. Call this before the page is laid out for the next panel. */
  noteLeaving(value: string): void {
    this.#leaving.set(value, this.#core.view.panels.getBoundingClientRect().top);
  }

  /** Undoes `pin`, so that only the selected panel sizes the page, as when there is no swipe. */
  unpin(sheets: readonly Sheet[]): void {
    this.#overrides.clear();
    this.#sheets = sheets;
    // Clip at once: if the page is too wide for even one layout, a phone zooms out and loses its
    // scroll position.
    this.#overrides.set(this.#core.view.panels, { position: 'relative', overflowX: 'clip' });
    for (const sheet of this.#unselected) this.#overrides.set(sheet.element, OUT_OF_FLOW);
  }

  /**
   * Fixes the panels' area at its current size, and positions every panel in it. Call `unpin`
   * first.
   */
  pin(): void {
    const { host, selection, view } = this.#core;
    const { width, height } = getComputedStyle(view.panels);
    this.#size = { width: layoutLength(width), height: layoutLength(height) };
    const isOutletStill = this.#sheets.every(({ box }) => box !== this.#core.panels.outlet.slot);
    const start = isOutletStill ? this.#core.panels.outlet.slot.offsetHeight : 0;
    const restoreScrolling = noteScrolling(host);

    this.#reserve(this.#size.height);
    for (const { element } of this.#sheets) this.#overrides.set(element, OUT_OF_FLOW);
    this.#topOffsets.set(selection.selected, start);
    for (const sheet of this.#unselected) {
      const topOffset =
        this.#core.placement.scroller === 'page' ? this.#topOffsetOf(sheet, start) : 0;
      this.#topOffsets.set(sheet.value, start + topOffset);
      restoreScrolling();
      if (this.#core.placement.scroller === 'page') this.#crop(sheet, start + topOffset);
    }
    view.panels.append(this.#viewport);
    if (isInScrollerAbove(host, this.#viewport.getBoundingClientRect().bottom)) {
      this.#overrides.set(view.panels.parentElement as HTMLElement, { overflowY: 'clip' });
    }
    this.align();
    restoreScrolling();
  }

  /** Stretches the frames over the viewport. Call this again whenever the page scrolls. */
  align(): void {
    const { view } = this.#core;
    const { width, height } = this.#size;
    const area = view.panels.getBoundingClientRect();
    const viewport = this.#viewport.getBoundingClientRect();
    const scale = area.width / width || 1;
    const left = (area.left - viewport.left) / scale;
    const top = (area.top - viewport.top) / scale;
    const spareWidth = viewport.width / scale - width;
    const spareHeight = viewport.height / scale - height;

    for (const { element, box, value } of this.#sheets) {
      this.#overrides.set(element, {
        top: px(-top),
        left: px(-left),
        width: px(width),
        height: px(height + Math.min(spareHeight, 0)),
        maxHeight: 'none',
        padding: `0 ${px(Math.max(spareWidth, 0))} ${px(Math.max(spareHeight, 0))} 0`,
        pointerEvents: 'none',
      });
      this.#overrides.set(box, {
        position: 'relative',
        top: px(top + (this.#topOffsets.get(value) ?? 0)),
        left: px(left),
        minHeight: this.#core.placement.scroller === 'panel' && spareHeight < 0 ? px(height) : '',
        pointerEvents: 'auto',
      });
    }
  }

  clear(): void {
    this.#overrides.clear();
    this.#viewport.remove();
    this.#sheets = [];
    this.#topOffsets.clear();
    this.#leaving.clear();
  }

  get #unselected(): Sheet[] {
    return this.#sheets.filter(({ value }) => value !== this.#core.selection.selected);
  }

  #reserve(height: number): void {
    this.#overrides.set(this.#core.view.panels, {
      contain: 'size',
      containIntrinsicSize: `${px(this.#size.width)} ${px(height)}`,
    });
  }

  /** How far a switch to this panel would move the area down the screen. May scroll the page. */
  #topOffsetOf({ element, value }: Sheet, start: number): number {
    const { shared, view } = this.#core;
    const topNow = (): number => view.panels.getBoundingClientRect().top;
    const top = topNow();
    const formerTop = this.#leaving.get(value);
    if (formerTop !== undefined) return formerTop - top;

    const asked = -(shared.scrollOnSwitch?.(value) ?? 0);
    // A shorter panel may force the page to scroll up. Try that height to measure by how much.
    this.#reserve(start + element.offsetHeight);
    const forced = topNow() - top;
    this.#reserve(this.#size.height);
    return forced > 1 ? Math.max(asked, forced) : asked;
  }

  /**
   * Clips an unselected panel, so that it doesn't cover what is above or below the panels' area.
   */
  #crop({ box }: Sheet, topOffset: number): void {
    this.#overrides.set(box, {
      boxSizing: 'border-box',
      maxHeight: px(Math.max(this.#size.height - topOffset - box.offsetTop, 0)),
      overflow: 'clip',
      clipPath: topOffset < 0 ? `inset(${px(-topOffset - box.offsetTop)} -100vw -100vh)` : '',
    });
  }
}
