import type { Core } from '../../core/core.js';
import type { ItemTab } from '../../core/item-tab.js';
import { setAttributes } from '../../dom/attributes.js';
import type { TabItem } from '../../item/tab-item.js';
import { SizeWatcher } from '../shared/size-watcher.js';
import { styleItem } from '../shared/style-item.js';
import { smallItemStyles } from './minimize.styles.js';
import { measureShape } from './shape.js';

/**
 * Animates the bar between its full and minimized shapes, and removes its attributes once it is
 * full again.
 */
export class Morph {
  readonly #core: Core;
  readonly #sizes: SizeWatcher;
  /** The one tab that the minimized bar shows. It is kept until the bar has finished growing. */
  #item?: TabItem;
  #faded: TabItem[] = [];
  #width = 0;
  #growth?: Promise<unknown>;

  /**
   * `onResize` is called when the minimized bar's width changes, since the tabs must then be fitted
   * again.
   */
  constructor(core: Core, onResize: () => void) {
    this.#core = core;
    this.#sizes = new SizeWatcher(core.host, () => {
      if (core.view.bar.offsetWidth === this.#width) this.remeasure();
      else onResize();
    });
    core.view.list.addEventListener('scroll', this.remeasure);
    // A copy of a minimized host's markup comes with these, and they would hide the wrong tabs.
    for (const { item } of core.tabs.all) {
      setAttributes(item, { 'data-faded': null, 'data-minimize': null });
    }
  }

  shrinkTo(item: TabItem): void {
    const { strip, view } = this.#core;
    const { bar, probe, track } = view;
    this.#growth = undefined;
    this.#width = bar.offsetWidth;
    this.#mark(item);
    for (const tab of strip.tabs) styleItem(tab.item, smallItemStyles);
    // Measuring forces a layout in the `full` state, which the CSS transitions then start from.
    bar.dataset.minimize = 'full';
    measureShape(this.#core, item);
    bar.dataset.minimize = 'small';
    this.#fade(strip.tabs);
    this.#sizes.watch([bar, probe, track, item]);
  }

  remeasure = (): void => {
    if (!this.#item || this.#growth) return;
    measureShape(this.#core, this.#item);
    this.#fade(this.#core.strip.tabs);
  };

  async grow(): Promise<void> {
    const { host, view } = this.#core;
    this.#sizes.watch([]);
    view.bar.dataset.minimize = 'full';
    this.#fade([]);
    const moves = [...view.bar.children].flatMap((part) => part.getAnimations());
    const growth = (this.#growth = Promise.allSettled(moves.map((move) => move.finished)));
    await growth;
    if (growth !== this.#growth) return;
    delete view.bar.dataset.minimize;
    this.#mark(undefined);
    // Update, so that other modules measure the bar at its full size.
    host.requestUpdate();
  }

  #fade(tabs: readonly ItemTab[]): void {
    for (const item of this.#faded) item.removeAttribute('data-faded');
    this.#faded = tabs.map((tab) => tab.item).filter((item) => item !== this.#item);
    for (const item of this.#faded) {
      styleItem(item, smallItemStyles);
      item.setAttribute('data-faded', '');
    }
  }

  #mark(item?: TabItem): void {
    this.#item?.removeAttribute('data-minimize');
    item?.setAttribute('data-minimize', '');
    this.#item = item;
  }
}
