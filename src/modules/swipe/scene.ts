import type { Core } from '../../core/core.js';
import { isRtl } from '../../dom/axis.js';
import { listen, windowOf } from '../../dom/listen.js';
import { assignedTo } from '../../dom/slots.js';
import { SizeWatcher } from '../shared/size-watcher.js';
import { IndicatorTrack } from './indicator-track.js';
import type { Motion, Mover } from './motion.js';
import { Stage, type Sheet } from './stage.js';

/** The gap in pixels between panels with `scroller="page"`, which seldom have side padding. */
const GUTTER = 24;
const EVENTS = ['scroll', 'resize'] as const;

/** Draws a row of panels side by side, and the indicator, for a `Motion` to move. */
export class Scene {
  /** The distance from one panel to the next. */
  stride = 0;
  /** 1 if the next panel is to the right, else -1. */
  direction = 1;

  readonly #core: Core;
  readonly #motion: Motion;
  readonly #stage: Stage;
  readonly #track: IndicatorTrack;
  readonly #watcher: SizeWatcher;
  #row: readonly string[] = [];
  #sheets: Sheet[] = [];
  #needsPinning = false;
  #stopListening?: () => void;

  constructor(core: Core, motion: Motion) {
    this.#core = core;
    this.#motion = motion;
    this.#stage = new Stage(core);
    this.#track = new IndicatorTrack(core);
    this.#watcher = new SizeWatcher(core.host, () => this.#redraw());
  }

  measure(): void {
    const { host, view } = this.#core;
    // Never 0: positions are divided by the stride, and in jsdom every width is 0.
    this.stride =
      (view.panels.offsetWidth || 1) + (this.#core.placement.scroller === 'page' ? GUTTER : 0);
    this.direction = isRtl(host) ? -1 : 1;
  }

  /** Call this before the update that switches from `previous` to another panel of the row. */
  handOver(previous: string): void {
    const { selected } = this.#core.selection;
    const incoming = this.#sheets.find(({ value }) => value === selected);
    this.#stage.noteLeaving(previous);
    if (!incoming) return;
    incoming.element.inert = false;
    this.#stage.unpin(this.#sheets);
  }

  /** Draws the panels of `row` side by side. Each of them must be attached. */
  draw(row: readonly string[]): void {
    const { host, selection } = this.#core;
    this.#row = row;
    this.#setSheets(this.#findSheets());
    for (const { element, value } of this.#sheets) element.inert = value !== selection.selected;
    this.#stage.unpin(this.#sheets);
    this.#stopListening ??= listen(windowOf(host), EVENTS, (event) => {
      if (event.type === 'resize') this.#redraw();
      else if (!this.#needsPinning && (event.target as Node).contains(host)) this.#stage.align();
    });
    this.#needsPinning = true;
    // Pin in a microtask, because other modules and the page's handlers may still scroll or add
    // content.
    queueMicrotask(() => this.#needsPinning && this.#pin());
  }

  clear(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
    this.#needsPinning = false;
    this.#row = [];
    this.#setSheets([]);
    this.#motion.clear();
    this.#stage.clear();
    this.#track.clear();
  }

  #redraw(): void {
    if (this.#row.length) this.draw(this.#row);
  }

  #findSheets(): Sheet[] {
    const { children, mode, panels, selection } = this.#core;
    const sheets = this.#row
      .filter((value) => children.bySlot.has(value))
      .map((value): Sheet => ({ ...panels.slot(value), value }));
    if (!mode.outlet || panels.selectedFrame) return sheets;
    const { slot } = panels.outlet;
    const element = slot.parentElement as HTMLElement;
    return [...sheets, { element, box: slot, slot, value: selection.selected }];
  }

  #setSheets(sheets: Sheet[]): void {
    for (const { element } of this.#sheets) {
      if (!sheets.some((sheet) => sheet.element === element)) element.inert = false;
    }
    this.#sheets = sheets;
    // With `scroller="page"`, content that renders late changes the page's height, so draw again
    // then.
    const watched = this.#core.placement.scroller === 'page' ? sheets : [];
    this.#watcher.watch(watched.flatMap(({ slot }) => assignedTo(slot)));
  }

  #pin(): void {
    this.#needsPinning = false;
    this.#stage.pin();
    this.measure();
    const { direction, stride } = this;
    const row = this.#row;
    const home = row.indexOf(this.#core.selection.selected);
    const sheets = this.#sheets.map(({ element, value }): Mover => {
      const place = (row.indexOf(value) - home) * stride;
      return [element, (position) => `translateX(${(place - position) * direction}px)`];
    });
    const indicator = this.#track.movers(row, (position) => home + position / stride);
    this.#motion.setMovers([...sheets, ...indicator]);
  }
}
