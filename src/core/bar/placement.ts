import { COLUMN, ROW, type Axis } from '../../dom/axis.js';
import type { Core } from '../core.js';

const ADAPTIVE_BREAKPOINT = 640;

/** Resolves `placement` to a side, and names the classes that lay the host out. */
export class Placement {
  readonly #core: Core;
  #isNarrow = false;

  constructor(core: Core) {
    this.#core = core;
  }

  get side(): 'top' | 'bottom' | 'start' | 'end' {
    const { placement } = this.#core.host;
    if (placement !== 'adaptive') return placement;
    return this.#isNarrow ? 'bottom' : 'start';
  }

  get isColumn(): boolean {
    return this.side === 'start' || this.side === 'end';
  }

  get axis(): Axis {
    return this.isColumn ? COLUMN : ROW;
  }

  get classes(): string {
    const { scroller, justify, indicator, barHidden } = this.#core.host;
    const flow = this.isColumn ? 'column' : 'row';
    return `${this.side} ${flow} ${scroller} justify-${justify} ${indicator} ${barHidden ? '' : 'with-bar'}`;
  }

  /** Whether an adaptive bar has to change sides. */
  get isStale(): boolean {
    const { host } = this.#core;
    if (host.placement !== 'adaptive') return false;
    // A host that isn't rendered yet will most likely be about as wide as the window.
    return (host.offsetWidth || innerWidth) < ADAPTIVE_BREAKPOINT !== this.#isNarrow;
  }

  measure(): void {
    if (this.isStale) this.#isNarrow = !this.#isNarrow;
  }
}
