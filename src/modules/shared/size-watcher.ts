import type { ReactiveControllerHost } from 'lit';
import { windowOf } from '../../dom/listen.js';
import { Surveyor, type Survey } from '../../dom/surveyor.js';

/**
 * Calls back in the frame after a watched element changed size. The delay lets the callback change
 * sizes, which inside a `ResizeObserver` callback would fire an error on `window`.
 */
export class SizeWatcher {
  readonly #host: Element;
  readonly #survey: Survey;
  #surveyor?: Surveyor;

  constructor(host: ReactiveControllerHost & Element, onResize: () => void) {
    const callBack: Survey = () => onResize;
    this.#host = host;
    this.#survey = () => () => this.#surveyor?.inNextFrame(callBack);
    host.addController({
      hostDisconnected: () => {
        this.watch([]);
        // The host may come back in another window.
        this.#surveyor = undefined;
      },
    });
  }

  /** Replaces the list of watched elements. Each new one causes a call. */
  watch(elements: readonly Element[]): void {
    this.#surveyor ??= Surveyor.of(windowOf(this.#host));
    this.#surveyor?.watch(this.#survey, elements);
  }
}
