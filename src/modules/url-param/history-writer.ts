import { warn } from '../../dom/warn.js';

/** Changes that follow each other faster than this are one run. */
const RUN_GAP_MS = 1000;
/** Browsers ignore calls past about a hundred in ten seconds. After this many, wait for a pause. */
const FREE_WRITES = 20;
const PAUSE_MS = 150;

/** `step` is for arrow presses: the first of a run adds an entry, and the rest replace it. */
export type EntryKind = 'push' | 'step' | 'replace';

/** Sets one parameter and leaves the others spelled as they are, which `URLSearchParams` doesn't. */
function withParam(search: string, name: string, value: string): string {
  const pairs = search.slice(1).split('&').filter(Boolean);
  const index = pairs.findIndex((pair) => new URLSearchParams(pair).has(name));
  pairs[index < 0 ? pairs.length : index] = new URLSearchParams([[name, value]]).toString();
  return pairs.join('&');
}

/** Writes a query parameter to the history, no faster than browsers allow. */
export class HistoryWriter {
  readonly #host: Element;
  readonly #onWritten: () => void;
  #lastKind?: EntryKind;
  #lastAt = -Infinity;
  #lastUrl = '';
  #runLength = 0;
  #pending?: () => void;
  #timer?: number;

  constructor(host: Element, onWritten: () => void) {
    this.#host = host;
    this.#onWritten = onWritten;
  }

  /** Whether the URL is yet to show the last value. */
  get isBehind(): boolean {
    return !!this.#pending;
  }

  write(name: string, value: string, kind: EntryKind): void {
    const isInRun = performance.now() - this.#lastAt < RUN_GAP_MS;
    const hasEntry = isInRun && this.#lastKind === 'step' && location.href === this.#lastUrl;
    const adds = kind === 'push' || (kind === 'step' && !hasEntry);
    if (adds) this.#pending?.();
    this.endRun();
    this.#runLength = isInRun ? this.#runLength + 1 : 0;
    this.#lastAt = performance.now();
    this.#lastKind = kind;

    const write = (): void => {
      this.#pending = undefined;
      const url = new URL(location.href);
      url.search = withParam(url.search, name, value);
      try {
        history[adds ? 'pushState' : 'replaceState'](history.state, '', url);
      } catch (error) {
        const cause = (error as Error).name;
        warn(this.#host, `url-param: the browser refused to change the URL (${cause}).`);
      }
      this.#lastUrl = location.href;
      this.#onWritten();
    };
    if (adds || this.#runLength < FREE_WRITES) write();
    else this.#timer = setTimeout((this.#pending = write), PAUSE_MS);
  }

  /** Drops any delayed write, and makes the next `step` add an entry. */
  endRun(): void {
    clearTimeout(this.#timer);
    this.#pending = this.#lastKind = undefined;
  }
}
