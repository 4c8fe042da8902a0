import type { Axis } from '../../../dom/axis.js';
import { animate, EASE_OUT, prefersStillness } from '../../../dom/motion.js';

const SHIFT_MS = 200;

/**
 * A scrolling row or column whose elements move aside during a drag. It uses animations, so that
 * the `style` attributes of the page's elements don't change.
 */
export class Line {
  readonly #held = new Map<Element, Animation>();

  constructor(
    readonly scroller: HTMLElement,
    readonly axis: Axis,
    /** Returns an element, with any others that must move with it, such as the indicator. */
    readonly withCompanions: (element: HTMLElement) => HTMLElement[] = (element) => [element],
  ) {}

  /** Holds `element` at an offset from its place, until `settle`. */
  shift(element: HTMLElement, offset: number, glides: boolean): void {
    for (const each of this.withCompanions(element)) {
      const to = this.#translation(offset);
      const from = glides ? getComputedStyle(each).translate : to;
      const duration = glides && !prefersStillness() ? SHIFT_MS : 0;
      this.#held.get(each)?.cancel();
      this.#held.set(
        each,
        each.animate({ translate: [from, to] }, { duration, easing: EASE_OUT, fill: 'forwards' }),
      );
    }
  }

  /** Ends every `shift`, calls `change`, and animates the visible elements to their new places. */
  settle(elements: readonly HTMLElement[], change?: () => void): void {
    const { scroller, axis } = this;
    let view = scroller.getBoundingClientRect();
    const positionOf = (element: Element): number =>
      element.getBoundingClientRect()[axis.start] - view[axis.start];
    const before = elements.map(positionOf);
    for (const animation of this.#held.values()) animation.cancel();
    this.#held.clear();
    change?.();

    // The change may have scrolled the page.
    view = scroller.getBoundingClientRect();
    const after = elements.map(positionOf);
    elements.forEach((element, index) => {
      const [from = 0, to = 0] = [before[index], after[index]];
      const isNearView = Math.abs(to - view[axis.length] / 2) < view[axis.length];
      if (!isNearView || Math.abs(from - to) < 1) return;
      for (const each of this.withCompanions(element)) {
        animate(each, { translate: [this.#translation(from - to), '0 0'] }, SHIFT_MS);
      }
    });
  }

  #translation(offset: number): string {
    return this.axis.letter === 'X' ? `${offset}px 0` : `0 ${offset}px`;
  }
}
