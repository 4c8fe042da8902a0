import type { Core } from '../../core/core.js';
import { centreOf, spanWithin } from '../../dom/axis.js';
import { splitPill, type Piece } from '../shared/split-pill.js';
import type { Mover } from './motion.js';
import { valueAt } from './paging.js';

/** The indicator's way between the tabs whose panels are side by side. */
export class IndicatorTrack {
  readonly #core: Core;
  #pieces: Piece[] = [];

  constructor(core: Core) {
    this.#core = core;
  }

  /** `row` holds the values in order, and `indexAt` finds a position among them. */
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
      // A tab that the bar has no room for gives it nowhere to go.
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

  /** The page's CSS decides the indicator's length on a tab, so the marker tries that tab's size. */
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
