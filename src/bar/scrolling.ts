import { tabOf } from '../contracts/item-tab.js';
import type { Uses } from '../contracts/state.js';
import { centreOf, directionOf, spanWithin, type Span } from '../dom/axis.js';
import { progressOf, slideFrom } from '../dom/motion.js';
import { clamp } from '../model/clamp.js';
import { isFar, layOutFarTabs, layOutInPlace } from './far-tabs.js';
import type { Placement } from './placement.js';

/** The share of the visible length that a scroll button moves. */
const PAGE = 0.7;
/** Starts as briskly as the indicator's spring, but doesn't overshoot. */
const GLIDE = 'cubic-bezier(.2,.9,.25,1)';

interface Parts extends Uses<'tabs' | 'view'> {
  placement: Placement;
}

/** Scrolls the tab list, and never anything around it. Spans and positions are on the track. */
export class Scrolling {
  readonly #core: Parts;
  #track: Span = { start: 0, size: 0 };
  #viewport = 0;
  #direction = 1;
  #selected?: Span;
  #glide?: Animation;
  #glideDistance = 0;
  #isListening = false;

  constructor(core: Parts) {
    this.#core = core;
  }

  get #list(): HTMLElement {
    return this.#core.view.list;
  }

  get #position(): number {
    return this.#list[this.#core.placement.axis.scroll] - this.#track.start;
  }

  /** Keeps the selected tab in view through a change, unless the user had scrolled away from it. */
  follow(selected: Span | undefined, isNew: boolean, glides: boolean): void {
    const { view, placement } = this.#core;
    const list = this.#list;
    const viewport = list[placement.axis.size];
    const size = view.track[placement.axis.size];
    if (size <= viewport) {
      this.#track = { start: 0, size };
      this.#viewport = viewport;
      this.#selected = selected;
      return;
    }
    const direction = directionOf(list, placement.axis);
    const isReshaped = viewport !== this.#viewport || direction !== this.#direction;
    const wasInView = this.#isInView(this.#selected);
    this.#track = spanWithin(list, view.track, placement.axis);
    this.#viewport = viewport;
    this.#direction = direction;
    this.#selected = selected;
    if (selected && (isNew || isReshaped || (wasInView && !this.#isInView(selected)))) {
      this.#centreOn(centreOf(selected), glides);
    }
  }

  reveal(item: HTMLElement): void {
    const { view, placement } = this.#core;
    this.#track = spanWithin(view.list, view.track, placement.axis);
    this.#centreOn(centreOf(spanWithin(view.track, item, placement.axis)), true);
  }

  /** Finds where more lies beyond the edge. Returns what shows the fades and scroll buttons there. */
  findEdges(): () => void {
    const overflows = this.#track.size > this.#viewport;
    const position = overflows ? this.#position : 0;
    if (overflows) this.#listen();
    const { classList } = this.#core.view.viewport;
    return () => {
      classList.toggle('before', position > 1);
      classList.toggle('after', position + this.#viewport < this.#track.size - 1);
    };
  }

  /** Most bars never overflow. Keyboards have the arrows, so the buttons are for the mouse alone. */
  #listen(): void {
    if (this.#isListening) return;
    this.#isListening = true;
    const { view } = this.#core;
    const { list, viewport } = view;
    list.addEventListener('scroll', () => {
      layOutInPlace(view, this.#core.placement.axis);
      this.findEdges()();
    });
    list.addEventListener(
      'focusin',
      (event) => isFar(tabOf(this.#core, event)) && layOutFarTabs(view),
    );
    viewport.querySelectorAll(':scope > button').forEach((button, index) => {
      button.addEventListener('mousedown', (event) => event.preventDefault());
      button.addEventListener('click', () =>
        this.#centreOn(this.#position + this.#viewport * (0.5 + (index ? PAGE : -PAGE)), true),
      );
    });
  }

  #isInView(span?: Span): boolean {
    if (!span) return false;
    const start = span.start - this.#position;
    return start > -1 && start + span.size < this.#viewport + 1;
  }

  /**
   * Jumps, then plays the way there as a transform. Smooth scrolling would wake the main thread
   * for every frame, and paint every tab that it passes.
   */
  #centreOn(point: number, glides: boolean): void {
    const { view, placement } = this.#core;
    const { letter, scroll } = placement.axis;
    const viewport = this.#viewport;
    const from = this.#position;
    const to = clamp(0, point - viewport / 2, this.#track.size - viewport);
    if (Math.abs(to - from) < 1 || this.#track.size <= viewport) return;
    const unfinished = this.#glideDistance * (1 - progressOf(this.#glide));
    this.#glide?.cancel();
    this.#list[scroll] = to + this.#track.start;
    if (!glides) return;
    this.#glideDistance = clamp(-viewport, to - from + unfinished, viewport);
    this.#glide = slideFrom(view.track, `translate${letter}(${this.#glideDistance}px)`, GLIDE);
  }
}
