import type { Core } from '../../core/core.js';
import type { MissedEvent } from '../../core/module.js';
import { isOurs, mayBeOurs } from './whose-touch.js';

/** How far a finger moves before its direction is clear. */
const SLOP = 10;
/**
 * The shortest swipe, if only the touch's start and end were heard, as while this code was loading.
 */
const LEAST_DISTANCE = 48;
const AFTER_START = ['touchmove', 'touchend', 'touchcancel'];

/** Touches that a host has taken, so that a host around it leaves them alone. */
const claimed = new WeakSet<Event>();

/**
 * Receives horizontal drags. Distances are positive to the right. Each `press` ends with one
 * `lift`.
 */
export interface SidewaysListener {
  readonly isEnabled: boolean;
  press(): void;
  drag(distance: number, time: number): void;
  /** Without a time, the touch was cancelled or went to something else. */
  lift(time?: number): void;
  /** A complete swipe, of which only the start and the end were heard. */
  skip(distance: number): void;
}

/**
 * Recognises horizontal drags in the panels. It uses touch events, because pointer events would
 * need a `touch-action` that also restricts the panel's content.
 */
export class Touches {
  readonly #host: Element;
  readonly #area: HTMLElement;
  readonly #listener: SidewaysListener;
  #start?: Pick<Touch, 'identifier' | 'clientX' | 'clientY'> & { event: Event };
  #target?: EventTarget;
  /**
   * 0 until the touch counts as a swipe, then `SLOP` with the swipe's sign. It is taken off each
   * distance, so that the panel doesn't jump.
   */
  #slop = 0;
  #latest?: Event;
  /** A `touchmove` that has reached its target, but hasn't yet bubbled up to the panels' area. */
  #bubblingMove?: Event;

  constructor({ host, view }: Core, listener: SidewaysListener, missed: MissedEvent[]) {
    const area = (this.#area = view.panels);
    this.#host = host;
    this.#listener = listener;
    const handle = (event: Event, path = event.composedPath()): void =>
      event.type === 'touchstart' ? this.#begin(event as TouchEvent, path) : this.#follow(event);
    for (const type of ['touchstart', ...AFTER_START]) {
      area.addEventListener(type, handle, { passive: type !== 'touchmove' });
    }
    queueMicrotask(() => {
      for (const [event, path] of missed) if (path.includes(area)) handle(event, path);
    });
  }

  /** Stops following the current touch. */
  drop(): void {
    for (const type of AFTER_START) this.#target?.removeEventListener(type, this.#followAtTarget);
    this.#start = this.#target = this.#latest = this.#bubblingMove = undefined;
    this.#slop = 0;
  }

  #begin(event: TouchEvent, path: EventTarget[]): void {
    const isAlone = event.touches?.length === 1;
    // A second finger makes a pinch, unless the first is dragging already.
    if (!isAlone && this.#slop) return;
    if (this.#start) this.#end();
    const touch = event.changedTouches?.[0];
    if (!touch || !isAlone || !this.#listener.isEnabled || claimed.has(event)) return;
    if (!mayBeOurs(this.#host, path.slice(0, path.indexOf(this.#area)))) return;
    claimed.add(event);
    // Copy the values, because Safari reuses its `Touch` objects.
    this.#start = {
      identifier: touch.identifier,
      clientX: touch.clientX,
      clientY: touch.clientY,
      event,
    };
    this.#target = path[0];
    for (const type of AFTER_START) {
      this.#target?.addEventListener(type, this.#followAtTarget, { passive: false });
    }
    this.#listener.press();
  }

  /**
   * Listens on the touch's target too: its events go on firing there even if a render removes it
   * from the panel.
   */
  #followAtTarget = (event: Event): void => {
    // Until the touch counts as a swipe, wait for each event to bubble, so that the content's
    // listeners can cancel it.
    const isCutOff = !event.composedPath().includes(this.#area);
    if (this.#slop || isCutOff) return this.#follow(event);
    // The previous move never bubbled up. A listener in the content stopped it, so the touch is the
    // content's.
    if (this.#bubblingMove) return this.#end();
    if (event.type === 'touchmove') this.#bubblingMove = event;
    else this.#follow(event);
  };

  #follow(event: Event): void {
    const start = this.#start;
    const touches = Array.from((event as Partial<TouchEvent>).changedTouches ?? []);
    const touch = touches.find(({ identifier }) => identifier === start?.identifier);
    if (!start || !touch || event === this.#latest) return;
    this.#bubblingMove = undefined;
    const x = touch.clientX - start.clientX;
    const y = touch.clientY - start.clientY;

    if (event.type === 'touchcancel') return this.#end();
    if (event.type === 'touchend') {
      const isUnheard =
        !this.#slop && Math.abs(x) >= LEAST_DISTANCE && isOurs(this.#host, x, y, [start.event]);
      this.#end(event.timeStamp);
      if (isUnheard) this.#listener.skip(x);
      return;
    }
    if (!this.#slop) {
      if (Math.hypot(x, y) < SLOP) return;
      if (!isOurs(this.#host, x, y, [start.event, event])) return this.#end();
      this.#slop = Math.sign(x) * SLOP;
    }
    this.#latest = event;
    // Keeps the browser from scrolling, and from reading it as Back or Forward.
    if (event.cancelable) event.preventDefault();
    this.#listener.drag(x - this.#slop, event.timeStamp);
  }

  #end(time?: number): void {
    this.drop();
    this.#listener.lift(time);
  }
}
