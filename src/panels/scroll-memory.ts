import { assignedTo } from '../dom/slots.js';
import type { Frame } from './frame.js';

interface Position {
  top: number;
  left: number;
  /** The index in `scrollersOf` of the element that scrolled. */
  depth: number;
}

/** What may scroll a panel: our box, the panel's element, or the root of its content. */
export function scrollersOf({ box, slot }: Frame): (Element | null | undefined)[] {
  const [panel] = assignedTo(slot);
  return [box, panel, panel?.firstElementChild];
}

/** Gives a panel its scroll position back after eviction took its scroller away. */
export class ScrollMemory {
  readonly positions = new Map<string, Position>();
  #observer?: ResizeObserver;
  /** How far a restoration that is still waiting for content has got. */
  #reached?: number;

  remember(value: string, frame: Frame): void {
    const scrollers = scrollersOf(frame);
    const depth = Math.max(
      scrollers.findIndex((element) => element?.scrollTop),
      0,
    );
    const { scrollTop: top, scrollLeft: left } = scrollers[depth] as Element;
    // A position that is still waiting for its content is worth more than the clamped one.
    // And a box that isn't rendered reports none.
    if (top !== this.#reached && frame.box.offsetWidth)
      this.positions.set(value, { top, left, depth });
    this.stop();
  }

  /** Content may be rendered later, or grow as it loads, so this keeps trying until it fits. */
  restore(value: string, frame: Frame, isNewFrame: boolean): void {
    const position = this.positions.get(value);
    if (!position || !globalThis.ResizeObserver) return;
    if (isNewFrame) {
      this.#reached = 0;
      this.#observer = new ResizeObserver(() => this.#attempt(frame, position));
      this.#attempt(frame, position);
    }
    for (const element of assignedTo(frame.slot)) this.#observer?.observe(element);
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#observer = this.#reached = undefined;
  }

  #attempt(frame: Frame, { top, left, depth }: Position): void {
    const scroller = scrollersOf(frame)[depth];
    if (!scroller) return;
    const userScrolled = scroller.scrollTop !== this.#reached;
    if (!userScrolled) scroller.scrollTo({ top, left, behavior: 'instant' });
    this.#reached = scroller.scrollTop;
    if (userScrolled || this.#reached > top - 1) this.stop();
  }
}
