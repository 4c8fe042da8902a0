import { centreOf, type Span } from '../../dom/axis.js';
import { progressOf, slideFrom, SPRING } from '../../dom/motion.js';
import { readTogether } from '../../dom/surveyor.js';
import { clamp } from '../../model/clamp.js';
import type { Core } from '../core.js';

/**
 * Puts the indicator on its new tab at once, and then animates a transform from its old position.
 */
export class Indicator {
  /** Whether the indicator is behind the tabs, because of `indicator="pill"` or the page's CSS. */
  isPill = false;

  readonly #core: Core;
  #placement = '';
  /**
   * Goes up with each new position. A slide that is still waiting to start gives up if this has
   * changed.
   */
  #turn = 0;
  #slide?: Animation;
  /** Where the latest slide starts and ends. */
  #from = { centre: 0, length: 0 };
  #to = this.#from;

  constructor(core: Core) {
    this.#core = core;
  }

  readKind(): void {
    const { host, view } = this.#core;
    const wasPill = this.isPill || host.indicator === 'pill';
    this.isPill = +getComputedStyle(view.marker).zIndex < 0;
    // The page's CSS has made a pill. Update, so that a module that waits for one can load.
    if (this.isPill && !wasPill) host.requestUpdate();
  }

  place(tab: Span | undefined, shouldSlide: boolean): void {
    const { axis } = this.#core.placement;
    const style = tab
      ? `${axis.length}:${tab.size}px;transform:translate${axis.letter}(${tab.start}px)`
      : 'display:none';
    if (style === this.#placement) return;
    this.#placement = style;
    void this.#move(tab, shouldSlide);
  }

  /**
   * Ends any slide, and puts the indicator on its tab. A gesture calls this before it moves the
   * indicator itself.
   */
  rest(): void {
    this.#turn++;
    this.#slide?.cancel();
    this.#core.view.marker.style.cssText = this.#placement;
  }

  async #move(tab: Span | undefined, shouldSlide: boolean): Promise<void> {
    const { view, placement } = this.#core;
    const { size } = placement.axis;
    // Sizes are read only for a slide, so that a page of resting hosts is laid out once.
    if (shouldSlide) {
      const turn = ++this.#turn;
      await readTogether(() => (this.#to.length = view.indicator[size]));
      if (turn !== this.#turn) return;
    }
    const from = this.#onScreen();
    this.rest();
    if (!tab) return;
    const turn = this.#turn;
    const to = (this.#to = { centre: centreOf(tab), length: 0 });
    if (!shouldSlide) return;

    // A slide covers at most the bar's length. The spring overshoots in proportion, and from far
    // away would pass whole tabs.
    const reach = await readTogether(() => {
      to.length = view.indicator[size];
      return view.viewport[size];
    });
    if (turn !== this.#turn || !to.length) return;
    this.#setOff(clamp(-reach, from.centre - to.centre, reach), from.length);
  }

  #setOff(distance: number, length: number): void {
    const { view, placement } = this.#core;
    const { letter } = placement.axis;
    const to = this.#to;
    // This class gives the indicator a layer of its own. It is added at the first slide, so that a
    // host which is never used has no layer.
    view.marker.classList.add('slides');
    this.#from = { centre: to.centre + distance, length };
    // Scaling would squash a pill's corners.
    const scale = this.isPill ? 1 : length / to.length;
    const start = `translate${letter}(${distance}px) scale${letter}(${scale})`;
    const slide = (this.#slide = slideFrom(view.indicator, start, SPRING));
    if (slide) this.#core.emit('slide', slide, length, to.length);
  }

  /** Where an unfinished slide has got to, so that the next one continues from there. */
  #onScreen(): { centre: number; length: number } {
    const progress = progressOf(this.#slide);
    const between = (key: 'centre' | 'length'): number =>
      this.#from[key] + (this.#to[key] - this.#from[key]) * progress;
    return { centre: between('centre'), length: between('length') };
  }
}
