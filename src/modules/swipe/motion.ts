import { animate } from '../../dom/motion.js';
import { pathToRest, STEP_MS, valueAt } from './paging.js';

export type Mover = readonly [element: HTMLElement, transformAt: (position: number) => string];

/**
 * Moves several elements by one shared position: directly while a finger drags, and by animations
 * that carry the position to 0 after the release.
 */
export class Motion {
  readonly #onRest: () => void;
  #movers: readonly Mover[] = [];
  #held = 0;
  /** After a release: the positions that the animations pass through, `STEP_MS` apart. */
  #path?: number[];
  #animations: Animation[] = [];

  constructor(onRest: () => void) {
    this.#onRest = onRest;
  }

  get position(): number {
    return this.#path ? valueAt(this.#path, this.#step) : this.#held;
  }

  get speed(): number {
    return this.#path ? (valueAt(this.#path, this.#step + 1) - this.position) / STEP_MS : 0;
  }

  get #step(): number {
    return Number(this.#animations[0]?.currentTime ?? 0) / STEP_MS;
  }

  hold(position: number): void {
    this.#cancel();
    this.#path = undefined;
    this.#held = position;
    for (const [{ style }, transformAt] of this.#movers) style.transform = transformAt(position);
  }

  /**
   * Computes the path to position 0. The next call of `play` or `setMovers` starts the animations.
   */
  release(position: number, speed: number): void {
    this.hold(position);
    this.#path = pathToRest(position, speed);
  }

  /** Replaces the elements that move. Running animations go on from where they are. */
  setMovers(movers: readonly Mover[]): void {
    const startTime = this.#animations[0]?.startTime;
    this.#cancel();
    for (const [{ style }] of this.#movers) style.transform = style.willChange = '';
    this.#movers = movers;
    for (const [{ style }] of movers) style.willChange = 'transform';
    if (this.#path) this.play(startTime);
    else this.hold(this.#held);
  }

  play(startTime?: Animation['startTime']): void {
    const path = this.#path ?? [0];
    this.#cancel();
    const duration = (path.length - 1) * STEP_MS;
    const options = { easing: 'linear', fill: 'both' } as const;
    this.#animations = this.#movers.flatMap(
      ([element, transformAt]) =>
        animate(element, { transform: path.map(transformAt) }, duration, options) ?? [],
    );
    if (startTime) for (const animation of this.#animations) animation.startTime = startTime;
    const [clock] = this.#animations;
    if (clock) clock.onfinish = clock.oncancel = this.#onRest;
    else this.#onRest();
  }

  clear(): void {
    this.hold(0);
    this.setMovers([]);
  }

  #cancel(): void {
    for (const animation of this.#animations.splice(0)) {
      animation.onfinish = animation.oncancel = null;
      animation.cancel();
    }
  }
}
