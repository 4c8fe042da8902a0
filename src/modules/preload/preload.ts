import type { Core } from '../../core/core.js';
import type { Part } from '../../core/module.js';
import { windowOf } from '../../dom/listen.js';
import { warn } from '../../dom/warn.js';

/** Without `requestIdleCallback`, the page counts as idle this long after an update. */
const QUIET_MS = 200;

/** Attaches the panels of `preload` tabs, one each time that the page is idle. */
export default class Preload implements Part {
  readonly #core: Core;
  /**
   * The items whose panels have been attached once. A panel that is then evicted or released isn't
   * preloaded again.
   */
  readonly #done = new WeakSet<Element>();
  #cancel?: () => void;

  constructor(core: Core) {
    this.#core = core;
  }

  hostUpdated(): void {
    const { host, cache, children, tabs } = this.#core;
    this.#cancel?.();
    for (const value of cache.attached) {
      const item = tabs.byValue.get(value)?.item;
      if (item && !cache.isExtra(value)) this.#done.add(item);
    }
    if (children.hasPreload && host.maxPanels === 1) {
      warn(host, 'preload needs a free place, and max-panels is 1.');
    }
    if (this.#next) this.#cancel = whenIdle(windowOf(host), () => this.#attachNext());
  }

  hostDisconnected(): void {
    this.#cancel?.();
  }

  get #next(): string | undefined {
    const { host, cache, children, tabs } = this.#core;
    if (children.areArriving || cache.attached.length >= host.maxPanels) return;
    return tabs.shown.find(
      ({ item, disabled }) => item.preload && !disabled && !this.#done.has(item),
    )?.value;
  }

  #attachNext(): void {
    const { cache, updateNow } = this.#core;
    const value = this.#next;
    if (!value) return;
    cache.preload(value);
    updateNow();
  }
}

/** Returns a function that cancels the call. */
function whenIdle(view: typeof window, run: () => void): () => void {
  if (view.requestIdleCallback) {
    const request = view.requestIdleCallback(run);
    return () => view.cancelIdleCallback(request);
  }
  const timer = setTimeout(run, QUIET_MS);
  return () => clearTimeout(timer);
}
