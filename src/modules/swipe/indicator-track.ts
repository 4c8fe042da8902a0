import type { Core } from '../../core/core.js';
import { centreOf, spanWithin } from '../../dom/axis.js';
import { splitPill, type Piece } from '../shared/split-pill.js';
import type { Mover } from './motion.js';
import { valueAt } from './paging.js';

/** Moves the indicator between tabs, in step with their panels during a swipe. */
export class IndicatorTrack {
  readonly #core: Core;
  #pieces: Piece[] = [];

  constructor(core: Core) {
    this.#core = core;
  }

  /**
   * `row` lists the values of the side-by-side panels. `indexAt` turns a swipe's position into a
   * fractional index in `row`.
   */
  movers(row: readonly string[], indexAt: (position: number) => number): Mover[] {
    const { geometry, placement, selectedTab, tabs, view } = this.#core;
    const { axis } = placement;
    this.clear();
    geometry.measure();
    geometry.indicator.rest();
    if (!selectedTab || !view.indicator[axis.size]) return [];

    const home = this.#measureOn(selectedTab.item);
    const stops = row.map((value) => {
      const item = tabs.byValue.get(value)?.item;
      // For a tab that isn't drawn in the bar, such as one in More, the indicator stays where it
      // is.
      return item?.offsetWidth ? this.#measureOn(item) : home;
    });
    const offsets = stops.map(({ centre }) => centre - home.centre);
    const lengths = stops.map(({ length }) => length);
    const lengthAt = (position: number): number => valueAt(lengths, indexAt(position));
    const { isPill } = geometry.indicator;
    if (isPill && new Set(lengths).size > 1)
      this.#pieces = splitPill(view.indicator, axis, lengths);

    const transformAt = (position: number): string =>
      `translate${axis.letter}(${valueAt(offsets, indexAt(position))}px) ` +
      `scale${axis.letter}(${isPill ? 1 : lengthAt(position) / home.length})`;
    return [
      [view.indicator, transformAt],
      ...this.#pieces.map(([piece, at]): Mover => [piece, (position) => at(lengthAt(position))]),
    ];
  }

  clear(): void {
    for (const [element] of this.#pieces.splice(0)) element.remove();
  }

  /**
   * Where the indicator would be on `item`, and how long. The page's CSS may set that length, so
   * this measures it with the marker at the tab's size.
   */
  #measureOn(item: HTMLElement): { centre: number; length: number } {
    const { placement, view } = this.#core;
    const { axis } = placement;
    const span = spanWithin(view.track, item, axis);
    const { style } = view.marker;
    const own = style[axis.length];
    style[axis.length] = `${span.size}px`;
    const length = view.indicator[axis.size];
    style[axis.length] = own;
    return { centre: centreOf(span), length };
  }
}
