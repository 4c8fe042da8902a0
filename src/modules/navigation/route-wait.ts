import type { ReactiveControllerHost } from 'lit';
import { listenOnWindow } from '../../dom/listen.js';

/** A route that arrives within this time shows no waiting mark. */
const DELAY_MS = 300;
/** A router that refuses a route gives no signal, so the wait ends after this time. */
const PATIENCE_MS = 10_000;

/** Tells which tab's route is slow to arrive. */
export class RouteWait {
  /** The value of the tab to mark. It is set after the delay. */
  awaited?: string;
  /** The awaited URL. It is set from the start of the wait. */
  url?: string;

  readonly #host: ReactiveControllerHost;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: ReactiveControllerHost & Element) {
    this.#host = host;
    host.addController({ hostDisconnected: () => this.end() });
    listenOnWindow(host, ['pagehide'], () => this.end());
  }

  begin(value: string, url: string, giveUp: () => void): void {
    // Choosing the same tab again doesn't restart the timers.
    if (url === this.url) return;
    this.end();
    this.url = url;
    this.#timer = setTimeout(() => {
      this.#show(value);
      this.#timer = setTimeout(() => {
        this.end();
        giveUp();
      }, PATIENCE_MS);
    }, DELAY_MS);
  }

  end(): void {
    clearTimeout(this.#timer);
    this.url = undefined;
    this.#show();
  }

  #show(value?: string): void {
    if (value !== this.awaited) this.#host.requestUpdate();
    this.awaited = value;
  }
}
