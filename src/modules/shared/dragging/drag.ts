import { directionOf, spanWithin } from '../../../dom/axis.js';
import { windowOf } from '../../../dom/listen.js';
import { clamp } from '../../../model/clamp.js';
import { clampOffset, placeReached, shiftsFor, type Box } from './drag-layout.js';
import type { Line } from './line.js';
import type { Dragging } from './press.js';

/** The line scrolls while the pointer is within this many pixels of an end. */
const SCROLL_ZONE = 48;
const SCROLL_SPEED = 0.9;

export interface DragOptions {
  line: Line;
  down: PointerEvent;
  dragged: HTMLElement;
  /** Everything in the line, in order. */
  elements: readonly HTMLElement[];
  /** The elements that `dragged` may trade places with, itself included. */
  places: readonly HTMLElement[];
  onMove?: (pointer: PointerEvent) => void;
  /** Gets the index in `places` of the drop, or nothing if the drag was cancelled. */
  onEnd: (index?: number) => void;
}

type ElementBox = Box & { element: HTMLElement };

/** One drag along a row or column. The elements are measured once, when the drag starts. */
export class Drag implements Dragging {
  readonly #options: DragOptions;
  readonly #direction: number;
  readonly #boxes: ElementBox[];
  readonly #places: Box[];
  readonly #dragged: Box;
  readonly #startScroll: number;
  #shifts = new Map<Box, number>();
  #index: number;
  #pointer: PointerEvent;
  #frame = 0;

  constructor(options: DragOptions) {
    const { line, down, dragged, elements } = (this.#options = options);
    const { scroller, axis } = line;
    const places = new Set(options.places);
    this.#direction = directionOf(scroller, axis);
    // The elements share an `offsetParent`, so its distance from the scroller is measured once.
    const origin = spanWithin(scroller, dragged, axis).start - dragged[axis.offset];
    this.#boxes = elements.map((element) => {
      const start = origin + element[axis.offset];
      const size = element[axis.size];
      const fromLineStart = this.#direction > 0 ? start : -start - size;
      return { element, start: fromLineStart, size, movable: places.has(element) };
    });
    this.#places = this.#boxes.filter((box) => box.movable);
    this.#index = options.places.indexOf(dragged);
    this.#dragged = this.#places[this.#index] as Box;
    this.#startScroll = scroller[axis.scroll];
    this.#pointer = down;
    dragged.toggleAttribute('data-dragging', true);
    try {
      // Without capture, an iframe in a panel would take the pointer's events as it passes over.
      dragged.setPointerCapture(down.pointerId);
    } catch {
      // The pointer is already up, because this drag is being replayed after the code loaded.
    }
  }

  move(pointer: PointerEvent): void {
    this.#pointer = pointer;
    this.#options.onMove?.(pointer);
    this.#follow();
    if (!this.#frame) this.#scrollNearEnds(performance.now());
  }

  drop(): void {
    this.#end(this.#index);
  }

  cancel(): void {
    this.#end();
  }

  #end(index?: number): void {
    const { line, dragged, elements, onEnd } = this.#options;
    windowOf(this.#options.line.scroller).cancelAnimationFrame(this.#frame);
    dragged.removeAttribute('data-dragging');
    line.settle(elements, () => onEnd(index));
  }

  #along(pointer: PointerEvent): number {
    return pointer[`client${this.#options.line.axis.letter}`];
  }

  #follow(): void {
    const { line, down, dragged } = this.#options;
    const { scroller, axis } = line;
    const view = scroller.getBoundingClientRect();
    const start = view[axis.start];
    const pointer = clamp(start, this.#along(this.#pointer), start + view[axis.length]);
    const scale = view[axis.length] / scroller[axis.size];
    const travel =
      (pointer - this.#along(down)) / scale + scroller[axis.scroll] - this.#startScroll;
    const offset = clampOffset(this.#places, this.#dragged, travel * this.#direction);
    const index = placeReached(this.#places, this.#dragged, offset);
    if (index !== this.#index) this.#makeRoom(index);
    line.shift(dragged, offset * this.#direction, false);
  }

  #makeRoom(index: number): void {
    const shifts = shiftsFor(this.#boxes, this.#dragged, index);
    for (const box of this.#boxes) {
      const shift = shifts.get(box) ?? 0;
      if (box === this.#dragged || shift === (this.#shifts.get(box) ?? 0)) continue;
      this.#options.line.shift(box.element, shift * this.#direction, true);
    }
    this.#shifts = shifts;
    this.#index = index;
  }

  /**
   * Scrolls the line in each frame, for as long as the pointer is near an end and the line can
   * scroll.
   */
  #scrollNearEnds(since: number): void {
    const { scroller, axis } = this.#options.line;
    this.#frame = windowOf(scroller).requestAnimationFrame(() => {
      this.#frame = 0;
      const now = performance.now();
      const view = scroller.getBoundingClientRect();
      const fromStart = this.#along(this.#pointer) - view[axis.start];
      const depth = (distance: number): number => clamp(0, 1 - distance / SCROLL_ZONE, 1);
      const speed = (depth(view[axis.length] - fromStart) - depth(fromStart)) * SCROLL_SPEED;
      const before = scroller[axis.scroll];
      if (!speed) return;
      scroller[axis.scroll] += Math.sign(speed) * Math.max(1, Math.abs(speed) * (now - since));
      if (scroller[axis.scroll] === before) return;
      this.#follow();
      this.#scrollNearEnds(now);
    });
  }
}
