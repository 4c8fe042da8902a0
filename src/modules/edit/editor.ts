import { html, nothing } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import type { Core } from '../../core/core.js';
import { TabReorderEvent, TabToggleEvent } from '../../core/events.js';
import type { ItemTab } from '../../core/item-tab.js';
import type { BarPlace, Part } from '../../core/module.js';
import { COLUMN, spanWithin } from '../../dom/axis.js';
import { focusInPlace } from '../../dom/focus.js';
import { animate } from '../../dom/motion.js';
import { isSameList } from '../../dom/slots.js';
import { valuesOf } from '../../model/tab.js';
import { announcerStyles } from '../shared/announcer.js';
import { Drag } from '../shared/dragging/drag.js';
import { Line } from '../shared/dragging/line.js';
import { placesFor } from '../shared/dragging/move.js';
import { Mover } from '../shared/dragging/mover.js';
import { Press } from '../shared/dragging/press.js';
import { editButtonIn } from '../shared/edit-button.js';
import { isRendered } from '../shared/is-rendered.js';
import { isPointerOn } from '../shared/pointer.js';
import { editorStyles } from './editor.styles.js';
import { renderRows, rowsIn } from './editor.template.js';

/** Stops the dialog's events from reaching a form or a modal around the host. */
const keepInside = (event: Event): void => event.stopPropagation();

/** The Edit dialog. Each change applies at once, through the same events as in the bar. */
export default class Editor implements Part {
  static styles = [announcerStyles, editorStyles];

  readonly #core: Core;
  readonly #mover: Mover;
  /**
   * Closes the dialog if something around the host hides it. Left open, it would keep the page
   * inert.
   */
  readonly #visibilityObserver =
    globalThis.IntersectionObserver &&
    new IntersectionObserver(() => this.#isOpen && !isRendered(this.#dialog) && this.#close());
  readonly #dialogRef = createRef<HTMLDialogElement>();
  readonly #listRef = createRef<HTMLElement>();
  #isOpen = false;
  #press?: Press;
  /** The values that were listed when the drag began. */
  #listedAtDragStart?: string[];

  constructor(core: Core) {
    this.#core = core;
    this.#mover = new Mover(core, () => this.#listed);
  }

  /** The tabs that the dialog lists: all but those with the `hidden` attribute. */
  get #listed(): ItemTab[] {
    return this.#core.tabs.all.filter((tab) => !tab.hidden);
  }

  get #dialog(): HTMLDialogElement {
    return this.#dialogRef.value as HTMLDialogElement;
  }

  get #list(): HTMLElement {
    return this.#listRef.value as HTMLElement;
  }

  get #rows(): HTMLElement[] {
    return rowsIn(this.#list);
  }

  open(): void {
    const { host } = this.#core;
    if (this.#isOpen || !host.isConnected) return;
    this.#isOpen = true;
    this.#core.updateNow();
    if (!this.#isOpen) return;
    this.#dialog.showModal?.();
    this.#visibilityObserver?.observe(this.#dialog);
    animate(this.#dialog, { opacity: [0, 1], scale: [0.96, 1] }, 180);
  }

  renderAt(place: BarPlace): unknown {
    const { host, tabs } = this.#core;
    const { labels } = host;
    if (place !== 'end' || !this.#isOpen) return nothing;
    const rows = renderRows(this.#listed, {
      labels,
      isShown: (tab) => tabs.isShown(tab),
      isLocked: this.#createLockTest(),
      toggle: (tab) => this.#toggle(tab),
      step: (tab, step) => this.#step(tab, step),
      press: (tab, down) => this.#handleDown(tab, down),
    });
    return html`
      <dialog
        part="editor"
        aria-labelledby="title"
        @close=${this.#close}
        @pointerdown=${this.#closeOnBackdrop}
        @input=${keepInside}
        @keydown=${this.#closeOnEscape}
        ${ref(this.#dialogRef)}
      >
        <h2 id="title">${labels.edit}</h2>
        <div class="rows" ${ref(this.#listRef)}>${rows}</div>
        <footer>
          <button class="button" @click=${this.#reset}>${labels.reset}</button>
          <button class="button done" @click=${this.#close}>${labels.done}</button>
        </footer>
        ${this.#mover.announcer.region}
      </dialog>
    `;
  }

  hostUpdate(): void {
    const { host } = this.#core;
    if (!host.customizable || host.barHidden) this.#dismiss();
    if (this.#listedAtDragStart && !isSameList(this.#listedAtDragStart, valuesOf(this.#listed)))
      this.#press?.cancel();
  }

  hostDisconnected(): void {
    this.#dismiss();
  }

  #dismiss(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    this.#visibilityObserver?.disconnect();
    this.#press?.abort();
    this.#mover.announcer.clear();
    (this.#dialog as HTMLDialogElement | null)?.close?.();
  }

  /** Handles Escape here, so that it doesn't also close a modal or a popover around the tabs. */
  #closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    keepInside(event);
    this.#close();
  };

  #close = (): void => {
    if (!this.#isOpen) return;
    this.#dismiss();
    this.#core.updateNow();
    // The Edit button may have moved into or out of the More menu, since edits change what
    // overflows.
    const { shared, view } = this.#core;
    focusInPlace(editButtonIn(view) ?? shared.moreButton);
  };

  #closeOnBackdrop = (event: PointerEvent): void => {
    if (event.target !== this.#dialog || isPointerOn(this.#dialog, event)) return;
    // Otherwise the press would focus whatever is behind the dialog.
    event.preventDefault();
    this.#close();
  };

  /** Returns a test for the tabs that the user can't hide: fixed tabs, and the last enabled one. */
  #createLockTest(): (tab: ItemTab) => boolean {
    const { shown } = this.#core.tabs;
    const enabled = shown.filter((tab) => !tab.disabled);
    const [last, another] = enabled.length ? enabled : shown;
    return (tab) => tab.fixed || (tab === last && !another);
  }

  #toggle(tab: ItemTab): void {
    const { host, tabs } = this.#core;
    const { value } = tab;
    const hidden = tabs.isShown(tab);
    if (host.dispatchEvent(new TabToggleEvent({ value, hidden }))) {
      const others = [...tabs.userHidden].filter((other) => other !== value);
      tabs.setHidden(hidden ? [...others, value] : others);
    }
    this.#core.updateNow();
  }

  /**
   * Fires `tab-toggle` and `tab-reorder` for what it undoes, so that the page can follow or refuse
   * each.
   */
  #reset = (): void => {
    const { host, tabs } = this.#core;
    const staysHidden = host.hiddenTabs.filter(
      (value) => !host.dispatchEvent(new TabToggleEvent({ value, hidden: false })),
    );
    const current = host.order;
    const order = [...tabs.byValue.keys()];
    const to = order.findIndex((value, index) => value !== current[index]);
    const value = order[to];
    const keepsOrder =
      value !== undefined &&
      !host.dispatchEvent(new TabReorderEvent({ value, from: current.indexOf(value), to, order }));

    this.#line().settle(this.#rows, () => {
      if (keepsOrder || staysHidden.length) tabs.restore(keepsOrder ? current : [], staysHidden);
      else host.reset();
      this.#core.updateNow();
    });
    if (!keepsOrder && !staysHidden.length) this.#mover.announcer.say(host.labels.wasReset);
  };

  #line(): Line {
    return new Line(this.#list, COLUMN);
  }

  #step({ value }: ItemTab, step: number): void {
    const places = placesFor(this.#listed, value);
    const index = valuesOf(places).indexOf(value) + step;
    const button = this.#dialog.querySelector<HTMLElement>(':focus');
    this.#line().settle(this.#rows, () => {
      this.#mover.move(value, places, index);
      this.#scrollToRow(value);
    });
    // A row that is moved in the DOM loses focus.
    focusInPlace(button);
  }

  /**
   * Uses offsets, because `scrollIntoView()` would scroll to where an animated row is drawn, not to
   * where it ends up.
   */
  #scrollToRow(value: string): void {
    const list = this.#list;
    const row = this.#rows[valuesOf(this.#listed).indexOf(value)];
    if (!row) return;
    const { start, size } = spanWithin(list, row, COLUMN);
    list.scrollTop = Math.min(start, Math.max(list.scrollTop, start + size - list.clientHeight));
  }

  #handleDown({ value, fixed }: ItemTab, down: PointerEvent): void {
    const target = down.target as Element;
    const isOnGrip = !!target.closest('.grip');
    // A finger drags only by the grip. Anywhere else on the row, it scrolls the list.
    const mayDrag = isOnGrip || (down.pointerType !== 'touch' && !target.closest('button, input'));
    if (fixed || down.button || !mayDrag) return;
    this.#press?.abort();
    this.#press = new Press(down, false, () => this.#lift(value, down));
  }

  #lift(value: string, down: PointerEvent): Drag | undefined {
    const listed = valuesOf(this.#listed);
    const elements = this.#rows;
    const rowOf = new Map(listed.map((each, index) => [each, elements[index] as HTMLElement]));
    const places = placesFor(this.#listed, value);
    const dragged = rowOf.get(value);
    if (!dragged || !places.length) return;
    this.#listedAtDragStart = listed;
    this.#core.emit('pick');
    return new Drag({
      line: this.#line(),
      down,
      dragged,
      elements,
      places: places.map((tab) => rowOf.get(tab.value) as HTMLElement),
      onEnd: (index) => {
        this.#listedAtDragStart = undefined;
        if (index !== undefined) this.#mover.move(value, places, index);
      },
    });
  }
}
