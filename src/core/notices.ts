import type { SelectionChange } from '../model/selection.js';
import type { Core } from './core.js';
import { TabAttachEvent, TabChangeEvent, TabDetachEvent, type TabPanelDetail } from './events.js';

/** Tells the page what an update changed, once the DOM shows it. */
export class Notices {
  /**
   * The change of selection in the current update. Unset if there is none, or if the page made it
   * by setting `value`.
   */
  change?: SelectionChange;

  readonly #core: Core;
  /** A handler may cause another update; its events wait here behind the earlier ones. */
  readonly #queue: (() => Event | void)[] = [];
  #attached = new Set<string>();
  #alive: string[] = [];
  #isSending = false;

  constructor(core: Core) {
    this.#core = core;
  }

  /** Makes the next update fire `tab-attach` again for every attached panel. */
  repeatAttachments(): void {
    this.#attached.clear();
  }

  send(): void {
    const { host, cache } = this.#core;
    const { change } = this;
    const queue = this.#queue;
    const before = this.#attached;
    const after = new Set(cache.attached);
    const detail = (value: string): TabPanelDetail => ({
      value,
      attached: cache.attached,
      alive: cache.alive,
    });
    const alive = new Set(cache.alive);

    for (const value of this.#alive) {
      // An evicted panel that the user has edited stays alive. It gets a second `tab-detach` when
      // it is freed, so that a framework unmounts it then.
      const isDetached = !alive.has(value) || (before.has(value) && !after.has(value));
      if (isDetached) queue.push(() => new TabDetachEvent(detail(value)));
    }
    for (const value of after) {
      if (!before.has(value)) queue.push(() => new TabAttachEvent(detail(value)));
    }
    queue.push(() => this.#core.emit('notify'));
    if (change) queue.push(() => new TabChangeEvent(change));
    this.#attached = after;
    this.#alive = cache.alive;
    this.change = undefined;

    if (this.#isSending) return;
    this.#isSending = true;
    // The loop also reaches events that a handler adds to the queue meanwhile.
    for (const next of queue) {
      const event = next();
      if (event) host.dispatchEvent(event);
    }
    queue.length = 0;
    this.#isSending = false;
  }
}
