import type { Core } from '../../core/core.js';
import type { ItemTab } from '../../core/item-tab.js';
import type { TabItem } from '../../item/tab-item.js';
import { SizeWatcher } from '../shared/size-watcher.js';
import { styleItem } from '../shared/style-item.js';
import { smallItemStyles } from './minimize.styles.js';
import { measureShape } from './shape.js';

/** Takes the bar between its two shapes. Once it is full and at rest, nothing of this is left. */
export class Morph {
  readonly #core: Core;
  readonly #sizes: SizeWatcher;
  /** The tab in the capsule, until the bar has grown again. */
  #item?: TabItem;
  #faded: TabItem[] = [];
  #width = 0;
  #growth?: Promise<unknown>;

  /** `onResize` is for a change of width, after which the tabs have to be fitted anew. */
  constructor(core: Core, onResize: () => void) {
    this.#core = core;
    this.#sizes = new SizeWatcher(core.host, () => {
      if (core.view.bar.offsetWidth === this.#width) this.remeasure();
      else onResize();
    });
    core.view.list.addEventListener('scroll', this.remeasure);
  }

  shrinkTo(item: TabItem): void {
    const { strip, view } = this.#core;
    const { bar, probe, track } = view;
    this.#growth = undefined;
    this.#width = bar.offsetWidth;
    this.#mark(item);
    for (const tab of strip.tabs) styleItem(tab.item, smallItemStyles);
    // Measuring also gives the transitions their starting point.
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
    // Whatever measures the bar can now see it as it is.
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
