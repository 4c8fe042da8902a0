import type { Core } from '../../core/core.js';
import type { Frame } from '../../core/panels/frame.js';
import { Overrides, px } from './overrides.js';
import { isInScrollerAbove, noteScrolling } from './surroundings.js';

/** A panel, or the outlet, that takes part in a swipe. */
export interface Sheet extends Frame {
  value: string;
}

/** Out of the flow, and no larger than the panels' area. */
const TUCKED = {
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
 * Stacks panels in the selected one's place, ready to be moved, while the page keeps its size.
 *
 * A transform makes a frame the containing block of fixed content. So each frame is made to cover
 * the viewport exactly, with its box set back to where it was: fixed content then keeps its height.
 */
export class Stage {
  readonly #core: Core;
  readonly #overrides = new Overrides();
  /** Covers whatever fixed content is positioned against. */
  readonly #viewport = document.createElement('div');
  #sheets: readonly Sheet[] = [];
  #size = { width: 0, height: 0 };
  /** How far below the top of the area each panel is drawn. */
  readonly #drops = new Map<string, number>();
  /** Panels that were selected: they stay where they were on screen, however the switch scrolls. */
  readonly #leaving = new Map<string, number>();

  constructor(core: Core) {
    this.#core = core;
    this.#viewport.style.cssText = 'position:fixed;inset:0;visibility:hidden';
  }

  /** To be called before the page is laid out for the next panel. */
  noteLeaving(value: string): void {
    this.#leaving.set(value, this.#core.view.panels.getBoundingClientRect().top);
  }

  /** Lets the selected panel alone size the page, as it does at rest. */
  loosen(sheets: readonly Sheet[]): void {
    this.#overrides.clear();
    this.#sheets = sheets;
    // A phone zooms out for a page that is too wide even for one layout, and loses its place.
    this.#overrides.set(this.#core.view.panels, { position: 'relative', overflowX: 'clip' });
    for (const sheet of this.#guests) this.#overrides.set(sheet.element, TUCKED);
  }

  /** Follows `loosen`. */
  pin(): void {
    const { host, selection, view } = this.#core;
    const { width, height } = getComputedStyle(view.panels);
    this.#size = { width: layoutLength(width), height: layoutLength(height) };
    const isOutletStill = this.#sheets.every(({ box }) => box !== this.#core.panels.outlet.slot);
    const start = isOutletStill ? this.#core.panels.outlet.slot.offsetHeight : 0;
    const restoreScrolling = noteScrolling(host);

    this.#reserve(this.#size.height);
    for (const { element } of this.#sheets) this.#overrides.set(element, TUCKED);
    this.#drops.set(selection.selected, start);
    for (const sheet of this.#guests) {
      const drop = this.#core.placement.scroller === 'page' ? this.#dropOf(sheet, start) : 0;
      this.#drops.set(sheet.value, start + drop);
      restoreScrolling();
      if (this.#core.placement.scroller === 'page') this.#crop(sheet, start + drop);
    }
    view.panels.append(this.#viewport);
    if (isInScrollerAbove(host, this.#viewport.getBoundingClientRect().bottom)) {
      this.#overrides.set(view.panels.parentElement as HTMLElement, { overflowY: 'clip' });
    }
    this.align();
    restoreScrolling();
  }

  /** Puts the frames over the viewport, again whenever the page has scrolled. */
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
        top: px(top + (this.#drops.get(value) ?? 0)),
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
    this.#drops.clear();
    this.#leaving.clear();
  }

  get #guests(): Sheet[] {
    return this.#sheets.filter(({ value }) => value !== this.#core.selection.selected);
  }

  #reserve(height: number): void {
    this.#overrides.set(this.#core.view.panels, {
      contain: 'size',
      containIntrinsicSize: `${px(this.#size.width)} ${px(height)}`,
    });
  }

  /** How far a switch to this panel would move the area down the screen. May scroll the page. */
  #dropOf({ element, value }: Sheet, start: number): number {
    const { shared, view } = this.#core;
    const topNow = (): number => view.panels.getBoundingClientRect().top;
    const top = topNow();
    const formerTop = this.#leaving.get(value);
    if (formerTop !== undefined) return formerTop - top;

    const asked = -(shared.scrollOnSwitch?.(value) ?? 0);
    // A page that gets shorter may have to scroll back, and only the browser knows how far.
    this.#reserve(start + element.offsetHeight);
    const forced = topNow() - top;
    this.#reserve(this.#size.height);
    return forced > 1 ? Math.max(asked, forced) : asked;
  }

  /** Keeps a guest off whatever is above and below the area. */
  #crop({ box }: Sheet, drop: number): void {
    this.#overrides.set(box, {
      boxSizing: 'border-box',
      maxHeight: px(Math.max(this.#size.height - drop - box.offsetTop, 0)),
      overflow: 'clip',
      clipPath: drop < 0 ? `inset(${px(-drop - box.offsetTop)} -100vw -100vh)` : '',
    });
  }
}
