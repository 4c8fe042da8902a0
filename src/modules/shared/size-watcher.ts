import type { ReactiveControllerHost } from 'lit';
import { windowOf } from '../../dom/listen.js';

/**
 * Calls back in the frame after a watched element changed size. The delay lets the callback change
 * sizes, which inside a `ResizeObserver` callback would fire an error on `window`.
 */
export class SizeWatcher {
  readonly #host: Element;
  readonly #onResize: () => void;
  #observer?: ResizeObserver;
  #watched = new Set<Element>();
  #frame = 0;

  constructor(host: ReactiveControllerHost & Element, onResize: () => void) {
    this.#host = host;
    this.#onResize = onResize;
    host.addController({
      hostDisconnected: () => {
        this.watch([]);
        // The host may come back in another window.
        this.#observer = undefined;
      },
    });
  }

  watch(elements: readonly Element[]): void {
    const view = windowOf(this.#host);
    if (!view.ResizeObserver) return;
    const observer = (this.#observer ??= new view.ResizeObserver(() => {
      view.cancelAnimationFrame(this.#frame);
      this.#frame = view.requestAnimationFrame(this.#onResize);
    }));
    const wanted = new Set(elements);
    for (const element of this.#watched) if (!wanted.has(element)) observer.unobserve(element);
    for (const element of wanted) if (!this.#watched.has(element)) observer.observe(element);
    this.#watched = wanted;
  }
}
