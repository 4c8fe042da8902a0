import { centreOf, directionOf, spanWithin, type Span } from '../dom/axis.js';
import { prefersStillness } from '../dom/motion.js';
import type { Needs } from '../host/core.js';

/** The share of the visible length that a scroll button moves. */
const PAGE = 0.7;

type Parts = Needs<'find' | 'placement'>;

/** Scrolls the tab list, and never anything around it. */
export class Scrolling {
  readonly #core: Parts;
  #track: Span = { start: 0, size: 0 };
  #viewport = 0;
  #direction = 1;
  #selected?: Span;

  constructor(core: Parts) {
    this.#core = core;
  }

  get #list(): HTMLElement {
    return this.#core.find('[part=tablist]');
  }

  get #position(): number {
    return this.#list[this.#core.placement.axis.scroll];
  }

  /** Keeps the selected tab in view through a change, unless the user had scrolled away from it. */
  follow(selected: Span | undefined, isNew: boolean, isSmooth: boolean): void {
    const { find, placement } = this.#core;
    const list = this.#list;
    const viewport = list[placement.axis.size];
    const direction = directionOf(list, placement.axis);
    const isReshaped = viewport !== this.#viewport || direction !== this.#direction;
    const isPushedOut = this.#isInView(this.#selected) && !this.#isInView(selected);
    this.#track = spanWithin(list, find('.track'), placement.axis);
    this.#viewport = viewport;
    this.#direction = direction;
    this.#selected = selected;
    if (selected && (isNew || isReshaped || isPushedOut)) this.#centre(selected, isSmooth);
    this.markEdges();
  }

  reveal(item: HTMLElement): void {
    this.#centre(spanWithin(this.#list, item, this.#core.placement.axis), true);
  }

  page(direction: number): void {
    this.#scrollTo(this.#position + direction * this.#viewport * PAGE, true);
  }

  /** Says where more lies beyond the edge, for the fades and the scroll buttons. */
  markEdges = (): void => {
    const { start, size } = this.#track;
    const position = this.#position;
    const { classList } = this.#core.find('.viewport');
    classList.toggle('before', position > start + 1);
    classList.toggle('after', position + this.#viewport < start + size - 1);
  };

  #isInView(span?: Span): boolean {
    const start = (span?.start ?? NaN) - this.#position;
    return !!span && start > -1 && start + span.size < this.#viewport + 1;
  }

  #centre(span: Span, isSmooth: boolean): void {
    this.#scrollTo(centreOf(span) - this.#viewport / 2, isSmooth);
  }

  #scrollTo(target: number, isSmooth: boolean): void {
    // Gliding past screens of tabs shows only a blur, and paints every one of them.
    const glides = isSmooth && Math.abs(target - this.#position) < 2 * this.#viewport;
    this.#list.scrollTo?.({
      [this.#core.placement.axis.start]: target,
      behavior: glides && !prefersStillness() ? 'smooth' : 'instant',
    });
  }
}
