import { isRtl } from '../../dom/axis.js';
import type { MissedEvent, Needs } from '../feature.js';

const LEAST_DISTANCE = 48;
/** How far a finger moves before its direction is clear. */
const SLOP = 10;
const OWNS_SIDEWAYS_GESTURES =
  'dialog, [popover], input, textarea, select, video[controls], audio, [role="slider"], [draggable="true"], :read-write';

/** Touches that a host has taken, so that a host around it leaves them alone. */
const claimed = new WeakSet<Event>();

function handlesSideways(node: EventTarget): boolean {
  if (!(node instanceof Element)) return false;
  const { overflowX, touchAction } = getComputedStyle(node);
  const scrolls = /auto|scroll/.test(overflowX) && node.scrollWidth > node.clientWidth + 1;
  // Maps, carousels and custom sliders say so through `touch-action`.
  return scrolls || /none|^pan-y/.test(touchAction) || node.matches(OWNS_SIDEWAYS_GESTURES);
}

const isSideways = (x: number, y: number): boolean => Math.abs(x) > 1.5 * Math.abs(y);

type Parts = Needs<'actions' | 'view' | 'selectedTab' | 'tabs'>;

/** Touch events, unlike pointer events, need no `touch-action` that would bind the panel's content. */
export default class Swipe {
  readonly #core: Parts;
  #start?: Touch;
  #isTaken = false;

  constructor(core: Parts, missed: MissedEvent[]) {
    this.#core = core;
    const { panels } = core.view;
    for (const type of ['touchstart', 'touchmove', 'touchend', 'touchcancel']) {
      panels.addEventListener(type, (event) => this.#handle(event, event.composedPath()), {
        passive: type !== 'touchmove',
      });
    }
    queueMicrotask(() => {
      for (const [event, path] of missed) if (path.includes(panels)) this.#handle(event, path);
    });
  }

  #handle(event: Event, path: EventTarget[]): void {
    const touch = (event as Partial<TouchEvent>).changedTouches?.[0];
    if (!touch) return;
    if (event.type === 'touchstart') return this.#begin(event as TouchEvent, path);
    const start = this.#start;
    if (start?.identifier !== touch.identifier) return;
    const x = touch.clientX - start.clientX;
    const y = touch.clientY - start.clientY;

    if (event.type !== 'touchmove') {
      this.#start = undefined;
      const isSwipe =
        event.type === 'touchend' && Math.abs(x) >= LEAST_DISTANCE && isSideways(x, y);
      if (isSwipe && !this.#isSelectingText()) this.#selectNeighbour(x);
    } else if (this.#isTaken || Math.hypot(x, y) >= SLOP) {
      this.#isTaken ||= isSideways(x, y) && !event.defaultPrevented;
      if (!this.#isTaken) this.#start = undefined;
      // Keeps the browser from reading it as Back or Forward.
      else if (event.cancelable) event.preventDefault();
    }
  }

  #begin(event: TouchEvent, path: EventTarget[]): void {
    const { host, view } = this.#core;
    const insidePanel = path.slice(0, path.indexOf(view.panels));
    const isFree =
      host.swipe &&
      event.touches.length === 1 &&
      !claimed.has(event) &&
      !this.#isSelectingText() &&
      !insidePanel.some(handlesSideways);
    if (isFree) claimed.add(event);
    this.#start = isFree ? event.changedTouches[0] : undefined;
    this.#isTaken = false;
  }

  #isSelectingText(): boolean {
    return getSelection()?.type === 'Range';
  }

  #selectNeighbour(distance: number): void {
    const { host, actions, selectedTab, tabs } = this.#core;
    const candidates = tabs.shown.filter((tab) => !tab.disabled || tab === selectedTab);
    const step = distance < 0 !== isRtl(host) ? 1 : -1;
    const neighbour = selectedTab && candidates[candidates.indexOf(selectedTab) + step];
    if (neighbour) actions.activate(neighbour.value, 'swipe');
  }
}
