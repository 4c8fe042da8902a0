import { scrollersOf, type Frame } from '../../core/panels/frame.js';
import { assignedTo } from '../../dom/slots.js';
import { unclobbered } from '../../dom/unclobbered.js';
import { ScrollReturn } from '../shared/scroll-return.js';

interface Position {
  top: number;
  left: number;
  /** The index in `scrollersOf` of the element that scrolled. */
  depth: number;
}

/**
 * Gives a panel its scroll position back after an eviction or a move took its scroller away. The
 * position is noted as the panel scrolls, because neither can be foreseen.
 */
export class ScrollMemory {
  #position?: Position;
  #return?: ScrollReturn;

  remember(frame: Frame): void {
    const scrollers = scrollersOf(frame).map(unclobbered);
    const depth = Math.max(
      scrollers.findIndex((element) => element?.scrollTop),
      0,
    );
    const { scrollTop: top, scrollLeft: left } = scrollers[depth] as Element;
    // Don't replace a position that is waiting for its content with the clamped one,
    // or with the 0 that a box reports while it isn't rendered.
    if (this.#return?.isWaiting || !frame.box.offsetWidth) return;
    this.#position = top || left ? { top, left, depth } : undefined;
    this.stop();
  }

  /** `isLost` says that the panel's scroller is new since the panel last showed. */
  restore(frame: Frame, isLost: boolean): void {
    if (this.#position && isLost) {
      const { top, left, depth } = this.#position;
      this.stop();
      // The element that scrolled may not be rendered yet. Use the panel's box until it is.
      this.#return = new ScrollReturn(() => [
        unclobbered(scrollersOf(frame)[depth]) ?? frame.box,
        top,
        { left },
      ]);
    }
    for (const element of assignedTo(frame.slot)) this.#return?.follow(element);
  }

  stop(): void {
    this.#return?.stop();
  }
}
