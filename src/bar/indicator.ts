import type { Uses } from '../contracts/state.js';
import { centreOf, type Span } from '../dom/axis.js';
import { progressOf, slideFrom, SPRING } from '../dom/motion.js';
import { clamp } from '../model/clamp.js';
import type { Placement } from './placement.js';

interface Parts extends Uses<'extensions' | 'view'> {
  placement: Placement;
}

/** Puts the indicator on a tab at once, then plays its way there as a transform. */
export class Indicator {
  readonly #core: Parts;
  #placement = '';
  #slide?: Animation;
  /** The ends of the latest slide. */
  #from = { centre: 0, length: 0 };
  #to = this.#from;

  constructor(core: Parts) {
    this.#core = core;
  }

  place(tab: Span | undefined, shouldSlide: boolean): void {
    const { host, extensions, view, placement } = this.#core;
    const { axis } = placement;
    const { marker, indicator: element } = view;
    const style = tab
      ? `${axis.length}:${tab.size}px;transform:translate${axis.letter}(${tab.start}px)`
      : 'display:none';
    if (style === this.#placement) return;
    // Read only for a slide, so that a page of resting hosts is laid out once.
    if (shouldSlide) this.#to.length = element[axis.size];
    const from = this.#onScreen();
    marker.style.cssText = this.#placement = style;
    this.#slide?.cancel();
    if (!tab) return;

    const to = (this.#to = { centre: centreOf(tab), length: shouldSlide ? element[axis.size] : 0 });
    if (!to.length) return;
    // Not from the start, or a page of hosts that are never used would have a layer for each.
    marker.classList.add('slides');
    // From far out of view, the spring would overshoot by whole tabs.
    const reach = view.viewport[axis.size];
    const distance = clamp(-reach, from.centre - to.centre, reach);
    this.#from = { centre: to.centre + distance, length: from.length };
    // Scaling would squash a pill's corners.
    const scale = host.indicator === 'pill' ? 1 : from.length / to.length;
    const start = `translate${axis.letter}(${distance}px) scale${axis.letter}(${scale})`;
    const slide = (this.#slide = slideFrom(element, start, SPRING));
    if (slide) for (const each of extensions) each.indicatorSlides?.(slide, from.length, to.length);
  }

  /** Ends a slide, for whoever moves the indicator instead. */
  rest(): void {
    this.#slide?.cancel();
  }

  /** Where an unfinished slide has got to, so that the next one continues from there. */
  #onScreen(): { centre: number; length: number } {
    const progress = progressOf(this.#slide);
    const between = (key: 'centre' | 'length'): number =>
      this.#from[key] + (this.#to[key] - this.#from[key]) * progress;
    return { centre: between('centre'), length: between('length') };
  }
}
