import type { Core } from '../../core/core.js';
import type { TabKey } from '../../model/tab-keys.js';
import { SizeWatcher } from '../shared/size-watcher.js';
import { reachOf, scrollportOf } from './scrollport.js';

/** Remembers how much of each panel had gone under the bar, and scrolls back there. */
export class Places {
  readonly #core: Core;
  readonly #depths = new WeakMap<TabKey, number>();
  readonly #growth: SizeWatcher;
  /** A return that waits for more content, and the scroll position that it has got to. */
  #unfinished?: { value: string; reached: number };

  constructor(core: Core) {
    this.#core = core;
    this.#growth = new SizeWatcher(core.host, () => {
      const value = this.#awaited;
      if (value) this.returnTo(value);
      else this.#finish();
    });
  }

  /** Not once the host has scrolled by, and taken the bar along. */
  get isStuck(): boolean {
    const { bar } = this.#core.view;
    // Half a pixel short is where a return to a panel's top may have ended.
    return this.#depth > -1 && bar.getBoundingClientRect().bottom > scrollportOf(bar).top;
  }

  /** The panel of an unfinished return, unless the user has scrolled since. */
  get #awaited(): string | undefined {
    const { value, reached } = this.#unfinished ?? {};
    return scrollportOf(this.#core.view.bar).scroller.scrollTop === reached ? value : undefined;
  }

  get #depth(): number {
    const { bar, panels } = this.#core.view;
    return scrollportOf(bar).origin + reachOf(bar) - panels.getBoundingClientRect().top;
  }

  distanceTo(value: string): number {
    return (this.#depths.get(this.#core.keys.of(value)) ?? 0) - this.#depth;
  }

  leave(tab: TabKey): void {
    if (!this.#awaited) this.#depths.set(tab, this.isStuck ? Math.max(this.#depth, 0) : 0);
    this.#finish();
  }

  /** A framework may fill the panel later, so this goes on as it grows. */
  returnTo(value: string): void {
    const { bar, panels } = this.#core.view;
    const { scroller } = scrollportOf(bar);
    const withinPanel = Math.min(this.distanceTo(value), panels.offsetHeight - this.#depth);
    scroller.scrollBy({ top: withinPanel, behavior: 'instant' });
    if (this.distanceTo(value) < 1) return this.#finish();
    this.#unfinished = { value, reached: scroller.scrollTop };
    this.#growth.watch([panels]);
  }

  #finish(): void {
    this.#unfinished = undefined;
    this.#growth.watch([]);
  }
}
