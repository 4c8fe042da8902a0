import type { Core } from '../../core/core.js';
import type { TabKey } from '../../model/tab-keys.js';
import { ScrollReturn } from '../shared/scroll-return.js';
import { reachOf, scrollportOf } from './scrollport.js';

/** Remembers how much of each panel had gone under the bar, and scrolls back there. */
export class Places {
  readonly #core: Core;
  readonly #depths = new WeakMap<TabKey, number>();
  #return?: ScrollReturn;

  constructor(core: Core) {
    this.#core = core;
  }

  /** Whether the bar is stuck at the top. False once the whole host has scrolled out of view. */
  get isStuck(): boolean {
    const { bar } = this.#core.view;
    // Allow a pixel, because a return to a panel's top may end half a pixel short.
    return this.#depth > -1 && bar.getBoundingClientRect().bottom > scrollportOf(bar).top;
  }

  /** How much of the panels is above the bar's lower edge, in pixels. */
  get #depth(): number {
    const { bar, panels } = this.#core.view;
    return scrollportOf(bar).origin + reachOf(bar) - panels.getBoundingClientRect().top;
  }

  distanceTo(value: string): number {
    return (this.#depths.get(this.#core.keys.of(value)) ?? 0) - this.#depth;
  }

  leave(tab: TabKey): void {
    // Don't replace a depth that is waiting for its content with the clamped one.
    if (!this.#return?.isWaiting)
      this.#depths.set(tab, this.isStuck ? Math.max(this.#depth, 0) : 0);
    this.#return?.stop();
  }

  returnTo(value: string): void {
    const { bar, panels } = this.#core.view;
    this.#return = new ScrollReturn(() => {
      const { scroller } = scrollportOf(bar);
      const distance = this.distanceTo(value);
      // The page goes on below the host, so stop at the panel's end until the panel has grown.
      const withinPanel = Math.min(distance, panels.offsetHeight - this.#depth);
      return [scroller, scroller.scrollTop + distance, { top: scroller.scrollTop + withinPanel }];
    });
    this.#return.follow(panels);
  }
}
