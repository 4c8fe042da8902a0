import { clamp } from '../../model/clamp.js';

/**
 * How many pixels a scroll must go one way to count, so that a trembling finger changes nothing.
 */
const LEAST_RUN = 24;

export interface ScrollPosition {
  top: number;
  /** The greatest `top` at rest. During an overscroll bounce, `top` is above this or below 0. */
  range: number;
}

/**
 * How far the content was scrolled down, ignoring bounces and scrolling caused by a change of its
 * size.
 */
export function travelBetween(from: ScrollPosition, to: ScrollPosition): number {
  const moved = clamp(0, to.top, to.range) - clamp(0, from.top, from.range);
  // Browsers change `scrollTop` by themselves when content is added above the view, or removed from
  // the end.
  const grown = to.range - from.range;
  return moved - clamp(Math.min(moved, 0), grown, Math.max(moved, 0));
}

/** Reads a direction from the steps of a scroll. */
export class ScrollDirection {
  #run = 0;

  reset(): void {
    this.#run = 0;
  }

  follow(from: ScrollPosition, to: ScrollPosition): 'down' | 'up' | undefined {
    const travel = travelBetween(from, to);
    this.#run = travel * this.#run < 0 ? travel : this.#run + travel;
    if (from.top > 0 && to.top <= 0) return 'up';
    if (!travel || Math.abs(this.#run) < LEAST_RUN) return undefined;
    return travel > 0 ? 'down' : 'up';
  }
}
