import { listen } from '../../../dom/listen.js';
import { LONG_PRESS_MS } from '../../../dom/timing.js';
import { swallowClick } from '../pointer.js';

/** How many pixels a pointer may move before a press counts as a drag or a scroll. */
const SLOP = { mouse: 5, touch: 10 };

/** What a press controls once it has become a drag. */
export interface Dragging {
  move(pointer: PointerEvent): void;
  drop(): void;
  cancel(): void;
}

/** Follows one pointer from its press, and decides whether that is a click, a scroll or a drag. */
export class Press {
  readonly #down: PointerEvent;
  readonly #needsHold: boolean;
  readonly #lift: () => Dragging | undefined;
  readonly #stopListening: () => void;
  #timer?: number;
  #dragging?: Dragging;
  #state: 'pressed' | 'dragging' | 'cancelled' | 'over' = 'pressed';

  constructor(down: PointerEvent, needsHold: boolean, lift: () => Dragging | undefined) {
    this.#down = down;
    this.#needsHold = needsHold;
    this.#lift = lift;
    this.#stopListening = listen(
      down.view ?? window,
      ['pointermove', 'pointerup', 'pointercancel', 'keydown', 'contextmenu', 'dragstart'],
      this.handle,
    );
    if (needsHold) {
      const held = performance.now() - down.timeStamp;
      this.#timer = setTimeout(() => this.#start(), LONG_PRESS_MS - held);
    }
  }

  handle = (event: Event): void => {
    if (this.#state === 'over') return;
    if (event.type === 'keydown') return this.#handleKey(event as KeyboardEvent);
    if (event.type === 'dragstart') return event.preventDefault();
    if (event.type === 'contextmenu' && this.#needsHold) return this.#offerToPage(event);
    if ((event as PointerEvent).pointerId !== this.#down.pointerId) return;
    if (event.type === 'pointermove') this.#move(event as PointerEvent);
    else if (event.type === 'pointerup') this.#release();
    else if (event.type === 'pointercancel' || event.type === 'contextmenu') this.abort();
  };

  /** Cancels the drag, but goes on listening, so that the release doesn't count as a click. */
  cancel(): void {
    if (this.#state !== 'dragging') return;
    this.#state = 'cancelled';
    this.#dragging?.cancel();
    this.#dragging = undefined;
  }

  abort(): void {
    this.cancel();
    this.#end();
  }

  /**
   * On Android, a long press fires `contextmenu`. A page that cancels or stops that event has a menu
   * of its own, and gets no drag. Otherwise the drag goes on, without the browser's menu.
   */
  #offerToPage(event: Event): void {
    const view = this.#down.view ?? window;
    let isOurs = false;
    const afterPage = (): void => {
      isOurs = !event.defaultPrevented;
      event.preventDefault();
    };
    view.addEventListener('contextmenu', afterPage);
    setTimeout(() => {
      view.removeEventListener('contextmenu', afterPage);
      if (!isOurs) this.abort();
    });
  }

  #handleKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || this.#state !== 'dragging') return;
    // Escape must not also close a dialog around the tabs.
    event.preventDefault();
    event.stopPropagation();
    this.cancel();
  }

  #move(event: PointerEvent): void {
    const down = this.#down;
    const distance = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
    if (this.#state === 'pressed' && distance > SLOP[this.#needsHold ? 'touch' : 'mouse']) {
      const isScroll = this.#needsHold && event.timeStamp - down.timeStamp < LONG_PRESS_MS;
      if (isScroll) this.#end();
      else this.#start();
    }
    this.#dragging?.move(event);
  }

  #start(): void {
    if (this.#state !== 'pressed') return;
    this.#dragging = this.#lift();
    if (this.#dragging) this.#state = 'dragging';
    else this.#end();
  }

  #release(): void {
    const dragging = this.#dragging;
    if (this.#state !== 'pressed') swallowClick(this.#down);
    this.#end();
    dragging?.drop();
  }

  #end(): void {
    this.#state = 'over';
    this.#dragging = undefined;
    clearTimeout(this.#timer);
    this.#stopListening();
  }
}
