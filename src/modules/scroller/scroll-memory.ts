import { scrollersOf, type Frame } from '../../core/panels/frame.js';
import { windowOf } from '../../dom/listen.js';
import { plain } from '../../dom/plain.js';
import { assignedTo } from '../../dom/slots.js';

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
  position?: Position;

  #observer?: ResizeObserver;
  /** How far a restoration that is still waiting for content has got. */
  #reached?: number;

  remember(frame: Frame): void {
    const scrollers = scrollersOf(frame).map(plain);
    const depth = Math.max(
      scrollers.findIndex((element) => element?.scrollTop),
      0,
    );
    const { scrollTop: top, scrollLeft: left } = scrollers[depth] as Element;
    // A position that is still waiting for its content is worth more than the clamped one.
    // And a box that isn't rendered reports none.
    if (top === this.#reached || !frame.box.offsetWidth) return;
    this.position = top || left ? { top, left, depth } : undefined;
    this.stop();
  }

  /** Content may be shown or rendered later, or grow as it loads, so this tries until it fits. */
  restore(frame: Frame, isLost: boolean): void {
    const { position } = this;
    if (!position) return;
    if (isLost) {
      this.stop();
      this.#observer = new (windowOf(frame.box).ResizeObserver)(() =>
        this.#attempt(frame, position),
      );
      this.#attempt(frame, position);
    }
    for (const element of assignedTo(frame.slot)) this.#observer?.observe(element);
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#observer = this.#reached = undefined;
  }

  #attempt(frame: Frame, { top, left, depth }: Position): void {
    const scroller = plain(scrollersOf(frame)[depth]);
    this.#reached ??= scroller?.scrollTop ?? 0;
    if (!scroller) return;
    const userScrolled = scroller.scrollTop !== this.#reached;
    if (!userScrolled) scroller.scrollTo({ top, left, behavior: 'instant' });
    this.#reached = scroller.scrollTop;
    if (userScrolled || this.#reached > top - 1) this.stop();
  }
}
