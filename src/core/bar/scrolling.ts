import { centreOf, directionOf, spanWithin, type Span } from '../../dom/axis.js';
import { windowOf } from '../../dom/listen.js';
import { progressOf, slideFrom } from '../../dom/motion.js';
import { clamp } from '../../model/clamp.js';
import type { Core } from '../core.js';
import { tabOf } from '../item-tab.js';
import type { View } from '../view.js';
import { isFar, layOutFarTabs, layOutInPlace } from './far-tabs.js';
import { pageBy } from './page-by.js';

/** What a fade and its scroll button cover, as in the styles. */
const FADE = 54;
/** Starts as briskly as the indicator's spring, but doesn't overshoot. */
const GLIDE = 'cubic-bezier(.2,.9,.25,1)';

/** As `findEdges` last found it, so asking costs no layout. */
export const overflows = (view: View): boolean => view.viewport.matches('.before, .after');

/** Scrolls the tab list. Spans and positions are on the track. */
export class Scrolling {
  /** The tab that a key last went to. */
  revealed?: WeakRef<Element>;

  readonly #core: Core;
  #track: Span = { start: 0, size: 0 };
  #viewport = 0;
  #direction = 1;
  #tab?: Span;
  #glide?: Animation;
  #glideDistance = 0;
  #isListening = false;
  /** Whether the tab was left out of view for the mouse's sake. */
  #isOwed = false;

  constructor(core: Core) {
    this.#core = core;
  }

  get #list(): HTMLElement {
    return this.#core.view.list;
  }

  get #position(): number {
    return this.#list[this.#core.placement.axis.scroll] - this.#track.start;
  }

  /** Keeps a tab in view through a change, unless the user had scrolled away from it. */
  follow(tab: Span | undefined, isNew: boolean, glides: boolean, isHeld: boolean): void {
    const { view, placement } = this.#core;
    const list = this.#list;
    const viewport = list[placement.axis.size];
    const size = view.track[placement.axis.size];
    if (size <= viewport) {
      this.#track = { start: 0, size };
      this.#viewport = viewport;
      this.#tab = tab;
      return;
    }
    const direction = directionOf(list, placement.axis);
    const isReshaped = viewport !== this.#viewport || direction !== this.#direction;
    const wasInView = this.#isInView(this.#tab);
    this.#track = spanWithin(list, view.track, placement.axis);
    this.#viewport = viewport;
    this.#direction = direction;
    this.#tab = tab;
    if (!tab) return;
    const isInView = this.#isInView(tab);
    const wasOwed = this.#isOwed;
    const isDue = isNew || isReshaped || (!isInView && (wasInView || wasOwed));
    const waits = isHeld && (isInView || !isReshaped);
    this.#isOwed = isDue && waits && !isInView;
    if (isDue && !waits) this.#centreOn(centreOf(tab), glides || wasOwed);
  }

  /** Brings a tab into view after a key press. Nothing else scrolls what is around the list. */
  reveal(item: HTMLElement): void {
    const { view, placement } = this.#core;
    const { top, bottom } = item.getBoundingClientRect();
    // A row that is in the window is left alone: if it is sticky, the page's `scroll-padding` would
    // make each key scroll the page.
    if (placement.isColumn || top < 0 || bottom > windowOf(item).innerHeight) {
      item.scrollIntoView?.({ block: 'nearest' });
    }
    this.revealed = new WeakRef(item);
    this.#track = spanWithin(view.list, view.track, placement.axis);
    this.#centreOn(centreOf(spanWithin(view.track, item, placement.axis)), true);
  }

  /** Finds where more lies beyond the edge. Returns what shows the fades and scroll buttons there. */
  findEdges(): () => void {
    const isLonger = this.#track.size > this.#viewport;
    const position = isLonger ? this.#position : 0;
    if (isLonger) this.#listen();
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
    const { list, back, onward } = view;
    list.addEventListener('scroll', () => {
      layOutInPlace(view, this.#core.placement.axis);
      this.findEdges()();
    });
    list.addEventListener(
      'focusin',
      (event) => isFar(tabOf(this.#core, event)) && layOutFarTabs(view),
    );
    for (const [button, way] of [
      [back, -1],
      [onward, 1],
    ] as const) {
      button.addEventListener('mousedown', (event) => event.preventDefault());
      button.addEventListener('click', () => this.#turnPage(way));
    }
    list.addEventListener('wheel', () => (this.#isOwed = false), { passive: true });
  }

  #turnPage(way: number): void {
    const { placement, strip, view } = this.#core;
    layOutInPlace(view, placement.axis);
    this.#isOwed = false;
    this.#track = spanWithin(view.list, view.track, placement.axis);
    const spans = strip.tabs.map(({ item }) => spanWithin(view.track, item, placement.axis));
    const clear = { start: this.#position + FADE, size: this.#viewport - 2 * FADE };
    this.#centreOn(pageBy(spans, clear, way), true);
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
    const end = this.#track.size - viewport;
    const to = clamp(0, point - viewport / 2, end);
    if (Math.abs(to - from) < 1 || end <= 0) return;
    const unfinished = this.#glideDistance * (1 - progressOf(this.#glide));
    this.#glide?.cancel();
    this.#list[scroll] = to + this.#track.start;
    if (!glides) return;
    // After the last tab has gone, `from` may be past the end. A glide from there would shorten the
    // scrollable area, and the browser would scroll back by as much.
    this.#glideDistance = clamp(-viewport, to - clamp(0, from - unfinished, end), viewport);
    this.#glide = slideFrom(view.track, `translate${letter}(${this.#glideDistance}px)`, GLIDE);
  }
}
