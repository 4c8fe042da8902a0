import type { ReactiveControllerHost } from 'lit';

/**
 * Calls back in the frame after a watched element changed size. The callback may change sizes
 * itself, which inside the observer's own callback would put an error on `window`.
 */
export class SizeWatcher {
  readonly #observer?: ResizeObserver;
  #watched = new Set<Element>();
  #frame = 0;

  constructor(host: ReactiveControllerHost, onResize: () => void) {
    if (!globalThis.ResizeObserver) return;
    this.#observer = new ResizeObserver(() => {
      cancelAnimationFrame(this.#frame);
      this.#frame = requestAnimationFrame(onResize);
    });
    host.addController({ hostDisconnected: () => this.watch([]) });
  }

  watch(elements: readonly Element[]): void {
    const wanted = new Set(elements);
    for (const element of this.#watched)
      if (!wanted.has(element)) this.#observer?.unobserve(element);
    for (const element of wanted) if (!this.#watched.has(element)) this.#observer?.observe(element);
    this.#watched = wanted;
  }
}
