import { assignedTo } from '../dom/slots.js';
import type { Frame } from './frame.js';

/** Gives a panel its scroll position back after eviction took its scroller away. */
export class ScrollMemory {
  readonly positions = new Map<string, ScrollToOptions>();
  #observer?: ResizeObserver;

  remember(value: string, { box }: Frame): void {
    // A position that is still waiting for its content is worth more than the clamped one.
    if (!this.#observer) this.positions.set(value, { top: box.scrollTop, left: box.scrollLeft });
    this.stop();
  }

  /** Content may be rendered later, or grow as it loads, so this keeps trying until it fits. */
  restore(value: string, { box, slot }: Frame, isNewFrame: boolean): void {
    const position = this.positions.get(value);
    if (!position || !globalThis.ResizeObserver) return;
    if (isNewFrame) {
      let reached = 0;
      const attempt = (): void => {
        const userScrolled = box.scrollTop !== reached;
        if (!userScrolled) box.scrollTo(position);
        reached = box.scrollTop;
        if (userScrolled || reached > (position.top as number) - 1) this.stop();
      };
      this.#observer = new ResizeObserver(attempt);
      attempt();
    }
    for (const element of assignedTo(slot)) this.#observer?.observe(element);
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }
}
