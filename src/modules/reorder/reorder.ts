import { css } from 'lit';
import type { Core } from '../../core/core.js';
import { tabHolding, type ItemTab } from '../../core/item-tab.js';
import type { MissedEvent, Part } from '../../core/module.js';
import { isSameList } from '../../dom/slots.js';
import { isOnCloseMark } from '../../item/content.js';
import { valuesOf } from '../../model/tab.js';
import { announcerStyles } from '../shared/announcer.js';
import { Drag } from '../shared/dragging/drag.js';
import { Line } from '../shared/dragging/line.js';
import { placesFor } from '../shared/dragging/move.js';
import { Mover } from '../shared/dragging/mover.js';
import { Press } from '../shared/dragging/press.js';
import { isPointerOn } from '../shared/pointer.js';
import { styleItem } from '../shared/style-item.js';

const styles = css`
  /* A long bar's groups clip their tabs, and a dragged tab must show outside its group. */
  .group {
    contain: none;
    content-visibility: visible !important;
  }
`;

const liftedStyles = css`
  :host([data-dragging]:not([disabled])) {
    position: relative;
    z-index: 1;
    background: Canvas;
    box-shadow:
      0 0 0 1px var(--_line) inset,
      0 1px 8px #0003;
    /* Forced colours drop the shadow, and make this outline visible. */
    outline: 1px solid transparent;
    cursor: grabbing;
  }

  /* Dark behind light text, and white behind dark text. */
  @supports (color: rgb(from light-dark(currentColor, red) r g b)) {
    :host([data-dragging]:not([disabled])) {
      background: oklch(from currentColor clamp(0.28, (0.62 - l) * 1000, 1) 0 0 / 1);
    }
  }
`;

const itemsOf = (tabs: readonly ItemTab[]): HTMLElement[] => tabs.map((tab) => tab.item);

/** Whether a drag inside `node` selects its text or moves its thumb. */
const takesDrags = (node: EventTarget): boolean =>
  !!(node as Partial<Element>).matches?.(':read-write, input[readonly], input[type=range], select');

/** Reordering in the bar, by drag and by key. */
export default class Reorder implements Part {
  static styles = [announcerStyles, styles];

  readonly #core: Core;
  readonly #mover: Mover;
  #press?: Press;
  /** During a drag: whether the bar still has the tabs and the direction that the drag measured. */
  #isDragValid?: () => boolean;

  constructor(core: Core, missed: MissedEvent[]) {
    this.#core = core;
    const { host, view, tabs } = core;
    this.#mover = new Mover(core, () => tabs.shown);
    // Not at the end of the bar, which Lit clears when the first button is added there.
    view.viewport.append(this.#mover.announcer.region);
    host.addEventListener('pointerdown', (event) => this.#handleDown(event, event.composedPath()));
    queueMicrotask(() => {
      for (const [event, path] of missed) {
        if (event.type === 'pointerdown') this.#handleDown(event as PointerEvent, path);
        else this.#press?.handle(event);
      }
    });
  }

  hostUpdated(): void {
    if (this.#isDragValid?.() === false) this.#press?.cancel();
  }

  hostDisconnected(): void {
    this.#press?.abort();
  }

  moveBy(value: string, step: number): void {
    const { host, geometry, strip, tabs } = this.#core;
    const inBar = this.#placesInBar(value);
    // Only the selected tab may move past the bar's end. Any other would go into the More menu, and
    // lose the focus.
    const places = value === host.value ? placesFor(tabs.shown, value) : inBar;
    // A selected tab that belongs in the More menu shows last in the bar. One step takes it past
    // its neighbour in the bar, not its neighbour in the order.
    const neighbour = inBar[valuesOf(inBar).indexOf(value) + step];
    const index = neighbour ? places.indexOf(neighbour) : valuesOf(places).indexOf(value) + step;
    this.#line().settle(itemsOf(strip.tabs), () => {
      this.#move(value, places, index);
      // Reveal the tab before its animation starts, which draws it in its former place.
      const item = strip.tabs.find((tab) => tab.value === value)?.item;
      if (item) geometry.scrolling.reveal(item);
    });
  }

  #move(value: string, places: readonly ItemTab[], index: number): void {
    this.#mover.move(value, places, index);
    // Place the indicator now, so that it can be animated together with its tab.
    this.#core.geometry.measure();
  }

  #line(): Line {
    const { view, placement } = this.#core;
    return new Line(view.list, placement.axis, (element) =>
      element === this.#core.selectedTab?.item ? [element, view.marker] : [element],
    );
  }

  #handleDown(down: PointerEvent, path: EventTarget[]): void {
    const { host, tabs } = this.#core;
    // A press that is replayed after the code loaded may have begun on a node that is now removed.
    const tab = tabHolding(
      this.#core,
      path.find((node) => (node as Node).isConnected),
    );
    if (
      !tab ||
      !host.reorderable ||
      tabs.hasSharedWrapper ||
      down.button ||
      isOnCloseMark(path, tab.item)
    )
      return;
    if (path.slice(0, path.indexOf(tab.item)).some(takesDrags)) return;
    this.#press?.abort();
    this.#press = new Press(down, down.pointerType === 'touch', () => this.#lift(tab.value, down));
  }

  #lift(value: string, down: PointerEvent): Drag | undefined {
    const { host, placement, strip, tabs } = this.#core;
    const tab = strip.tabs.find((each) => each.value === value);
    if (!tab || tab.fixed || tab.disabled) return;
    const elements = itemsOf(strip.tabs);
    const places = itemsOf(this.#placesInBar(value));
    const { axis } = placement;
    this.#isDragValid = () =>
      host.reorderable &&
      axis === placement.axis &&
      isSameList(elements, itemsOf(strip.tabs)) &&
      isSameList(places, itemsOf(this.#placesInBar(value)));

    let isOverMore = false;
    this.#core.emit('pick');
    styleItem(tab.item, liftedStyles);
    return new Drag({
      line: this.#line(),
      down,
      dragged: tab.item,
      elements,
      places,
      onMove: (pointer) => (isOverMore = this.#markMore(value, pointer)),
      onEnd: (index) => {
        this.#isDragValid = undefined;
        this.#markMore(value);
        if (index === undefined) return;
        const all = placesFor(tabs.shown, value);
        const target = isOverMore ? this.#firstInMenu(value) : this.#placesInBar(value)[index];
        if (target) this.#move(value, all, all.indexOf(target));
      },
    });
  }

  /**
   * The tabs in the bar that `value` may trade places with. A tab that is in the bar only because
   * it is selected is left out: its place in the order is among the overflowing tabs.
   */
  #placesInBar(value: string): ItemTab[] {
    const { strip, tabs } = this.#core;
    const inBar = new Set(
      strip.tabs.filter((tab, index) => tab === tabs.shown[index] || tab.value === value),
    );
    return placesFor(tabs.shown, value).filter((tab) => inBar.has(tab));
  }

  /**
   * The tab whose place `value` takes when it is dropped on More. There is none if `value` already
   * comes after the bar's tabs in the order.
   */
  #firstInMenu(value: string): ItemTab | undefined {
    const { strip, tabs } = this.#core;
    const pastBar = new Set(valuesOf(tabs.shown.slice(strip.tabs.length)));
    if (pastBar.has(value)) return;
    return placesFor(tabs.shown, value).find((tab) => pastBar.has(tab.value));
  }

  /** Shows and returns whether a drop at `pointer` would put the tab into the More menu. */
  #markMore(value: string, pointer?: PointerEvent): boolean {
    const { shared, strip } = this.#core;
    const more = shared.moreButton;
    const isOver =
      !!pointer &&
      strip.overflowing.length > 0 &&
      !!more &&
      isPointerOn(more, pointer) &&
      !!this.#firstInMenu(value);
    more?.toggleAttribute('data-drop', isOver);
    return isOver;
  }
}
