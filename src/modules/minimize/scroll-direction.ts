import { clamp } from '../../model/clamp.js';

/** How far a scroll has to go one way before it is meant, and not a finger's tremor. */
const LEAST_RUN = 24;

export interface ScrollPosition {
  top: number;
  /** The greatest `top`. A bounce goes beyond it, or below 0. */
  range: number;
}

/** How far the content was scrolled down, leaving out bounces and what a change of size explains. */
export function travelBetween(from: ScrollPosition, to: ScrollPosition): number {
  const moved = clamp(0, to.top, to.range) - clamp(0, from.top, from.range);
  // Browsers hold the content still when more arrives above it, and pull it back when the end goes.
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
