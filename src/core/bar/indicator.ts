import { centreOf, type Span } from '../../dom/axis.js';
import { progressOf, slideFrom, SPRING } from '../../dom/motion.js';
import { clamp } from '../../model/clamp.js';
import type { Core } from '../core.js';

/** Awaited between reading layout and changing it, so that hosts that switch together read together. */
export const othersCaughtUp = (): Promise<void> => Promise.resolve();

/** Puts the indicator on a tab at once, then plays its way there as a transform. */
export class Indicator {
  /** Whether it lies behind the tabs, by the `indicator` attribute or by the page's CSS. */
  isPill = false;

  readonly #core: Core;
  #placement = '';
  /** Counts placements and rests, each of which overtakes a slide that hasn't set off. */
  #turn = 0;
  #slide?: Animation;
  /** The ends of the latest slide. */
  #from = { centre: 0, length: 0 };
  #to = this.#from;

  constructor(core: Core) {
    this.#core = core;
  }

  readKind(): void {
    const { host, view } = this.#core;
    const wasPill = this.isPill || host.indicator === 'pill';
    this.isPill = +getComputedStyle(view.marker).zIndex < 0;
    // That loads the code which keeps its corners round.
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

  /** Ends a slide, for whoever moves the indicator instead. */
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
      await othersCaughtUp();
      this.#to.length = view.indicator[size];
      await othersCaughtUp();
      if (turn !== this.#turn) return;
    }
    const from = this.#onScreen();
    this.rest();
    if (!tab) return;
    const turn = this.#turn;
    const to = (this.#to = { centre: centreOf(tab), length: 0 });
    if (!shouldSlide) return;

    await othersCaughtUp();
    to.length = view.indicator[size];
    // From far out of view, the spring would overshoot by whole tabs.
    const reach = view.viewport[size];
    await othersCaughtUp();
    if (turn !== this.#turn || !to.length) return;
    this.#setOff(clamp(-reach, from.centre - to.centre, reach), from.length);
  }

  #setOff(distance: number, length: number): void {
    const { view, placement } = this.#core;
    const { letter } = placement.axis;
    const to = this.#to;
    // Not from the start, or a page of hosts that are never used would have a layer for each.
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
