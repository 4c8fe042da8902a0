import type { ReactiveControllerHost } from 'lit';
import { listenOnWindow } from '../../dom/listen.js';

/** A quick route is there before this. */
const DELAY_MS = 300;
/** A router that declines says nothing, so the wait has to end by itself. */
const PATIENCE_MS = 10_000;

/** Tells which tab's route is slow to arrive. */
export class RouteWait {
  awaited?: string;
  /** Set from the start of a wait, before the delay. */
  url?: string;

  readonly #host: ReactiveControllerHost;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: ReactiveControllerHost & Element) {
    this.#host = host;
    host.addController({ hostDisconnected: () => this.end() });
    listenOnWindow(host, ['pagehide'], () => this.end());
  }

  begin(value: string, url: string, giveUp: () => void): void {
    // Trying again mustn't put off the end.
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
