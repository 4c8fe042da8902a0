import { windowOf } from '../../dom/listen.js';

/** The box to scroll, and the `scrollTop` to reach. `options` may limit or add to an attempt. */
export type ScrollGoal = readonly [scroller: Element, top: number, options?: ScrollToOptions];

/**
 * Scrolls a box back to a position. Its content may still be too short, so this tries again as the
 * content grows, until the position is reached or someone else scrolls.
 */
export class ScrollReturn {
  isOver = false;
  /** The `scrollTop` after the last attempt. */
  reached?: number;

  #growth?: ResizeObserver;

  /** `goal` is called for each attempt, because new content may change the box or the position. */
  constructor(protected readonly goal: () => ScrollGoal) {}

  /** Whether the position is yet to be reached, and nobody has scrolled since the last attempt. */
  get isWaiting(): boolean {
    return (
      !this.isOver && (this.reached === undefined || this.reached === this.goal()[0].scrollTop)
    );
  }

  /** Makes an attempt now, and another whenever `content` changes its size. */
  follow(content: Element): void {
    this.#attempt();
    if (!this.isOver)
      (this.#growth ??= new (windowOf(content).ResizeObserver)(this.#attempt)).observe(content);
  }

  stop(): void {
    this.isOver = true;
    this.#growth?.disconnect();
  }

  /** Scrolls as near to the goal as the content allows. Returns whether the goal is reached. */
  protected scroll(): boolean {
    const [scroller, top, options] = this.goal();
    // jsdom has no `scrollTo`.
    scroller.scrollTo?.({ top, behavior: 'instant', ...options });
    this.reached = scroller.scrollTop;
    return this.reached > top - 1;
  }

  #attempt = (): void => {
    if (!this.isWaiting || this.scroll()) this.stop();
  };
}
