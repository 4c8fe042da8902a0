import { clamp } from '../../model/clamp.js';

// A position is how far the content has been pushed towards the next panel, in pixels. It is 0
// when the selected panel is at rest. `stride` is the distance between two panels.

export type Side = -1 | 0 | 1;
type Sample = readonly [time: number, position: number];
type Bounds = readonly [least: number, most: number];

/**
 * Past the first or last panel, the content follows this share of the finger's movement at most.
 */
const OVERSCROLL_SHARE = 0.55;
/** A release's speed is measured over this much of the drag's end. */
const RECENT_MS = 100;
/** In pixels a millisecond. */
const FLICK_SPEED = 0.3;
const FLICK_DISTANCE = 20;
/** The stiffness of the spring that brings a panel to rest, per millisecond. */
const STIFFNESS = 0.02;
export const STEP_MS = 10;

/**
 * One finger's drag. It starts from the content's current position, which may be in mid-animation.
 */
export class Drag {
  readonly #bounds: Bounds;
  readonly #stride: number;
  readonly #origin: number;
  /**
   * How far past an end the content was at the start. Dragging it back from there counts as
   * distance.
   */
  readonly #overshoot: number;
  #samples: Sample[] = [];
  #travel = 0;

  constructor(position: number, [least, most]: Bounds, stride: number) {
    this.#bounds = [Math.min(least, position), Math.max(most, position)];
    this.#stride = stride;
    this.#origin = position;
    this.#overshoot = position - clamp(least, position, most);
  }

  /**
   * Returns the new position. It follows the finger exactly within the bounds, and with growing
   * resistance outside them.
   */
  moveBy(travel: number, time: number): number {
    const pull = this.#origin + travel;
    const free = clamp(this.#bounds[0], pull, this.#bounds[1]);
    const excess = (pull - free) * OVERSCROLL_SHARE;
    const position = free + excess / (1 + Math.abs(excess) / this.#stride);
    this.#travel = travel;
    this.#samples = [...this.#samplesBefore(time), [time, position]];
    return position;
  }

  /**
   * Decides which panel to settle on. A flick in the drag's direction goes one panel on, and a
   * flick against it goes back. Without a flick, the nearest panel wins.
   */
  release(time: number): { side: Side; speed: number } {
    const [end = 0, position = 0] = this.#samples.at(-1) ?? [];
    const [start = end, from = position] = this.#samplesBefore(time)[0] ?? [];
    // A finger that stopped before the release left no recent samples, and its speed is 0.
    const speed = end > start ? (position - from) / (end - start) : 0;
    const isFlick = Math.abs(speed) >= FLICK_SPEED && Math.abs(this.#travel) >= FLICK_DISTANCE;
    const heading = isFlick ? speed : position - this.#overshoot;
    const goesOn = isFlick ? speed * this.#travel > 0 : Math.abs(heading) >= this.#stride / 2;
    return { side: goesOn ? (heading > 0 ? 1 : -1) : 0, speed };
  }

  #samplesBefore(now: number): Sample[] {
    return this.#samples.filter(([time]) => now - time <= RECENT_MS);
  }
}

/** The positions, `STEP_MS` apart, of a critically damped spring on its way to 0. */
export function pathToRest(position: number, speed: number): number[] {
  const drift = speed + STIFFNESS * position;
  // Limit the speed so that the spring doesn't overshoot, since there may be no panel beyond 0.
  const kept = drift * position > 0 ? drift : 0;
  const path: number[] = [];
  for (let time = 0, now = position; Math.abs(now) > 0.5;) {
    path.push(now);
    time += STEP_MS;
    now = (position + kept * time) * Math.exp(-STIFFNESS * time);
  }
  return [...path, 0];
}

/** The value at a fractional index, which is kept within the list. */
export function valueAt(values: readonly number[], index: number): number {
  const within = clamp(0, index, values.length - 1);
  const [before = 0, after = before] = values.slice(Math.floor(within));
  return before + (after - before) * (within % 1);
}
