import { COLUMN, ROW, type Axis } from '../../dom/axis.js';
import type { Core } from '../core.js';
import type { TabScroller } from '../keywords.js';

export type Side = 'top' | 'bottom' | 'start' | 'end';

/** Where the bar is and what scrolls, and the classes that lay the host out accordingly. */
export class Placement {
  /** Modules replace these two. The core's own styles know only a top bar on a page that scrolls. */
  pickSide = (): Side => 'top';
  pickScroller = (): TabScroller => 'page';

  readonly #core: Core;

  constructor(core: Core) {
    this.#core = core;
  }

  get side(): Side {
    return this.pickSide();
  }

  get scroller(): TabScroller {
    return this.pickScroller();
  }

  get isColumn(): boolean {
    return this.side === 'start' || this.side === 'end';
  }

  get axis(): Axis {
    return this.isColumn ? COLUMN : ROW;
  }

  get classes(): string {
    const { justify, indicator, barHidden } = this.#core.host;
    const flow = this.isColumn ? 'column' : 'row';
    return `${this.side} ${flow} ${this.scroller} justify-${justify} ${indicator} ${barHidden ? '' : 'with-bar'}`;
  }
}
