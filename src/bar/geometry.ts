import type { ReactiveController } from 'lit';
import type { Uses } from '../core/state.js';
import { spanWithin } from '../dom/axis.js';
import { Indicator } from './indicator.js';
import type { Placement } from './placement.js';
import { Scrolling } from './scrolling.js';

interface Parts extends Uses<'extensions' | 'view' | 'selectedTab' | 'selection' | 'tabs'> {
  placement: Placement;
}

/** Measures the bar once a frame at most, and hands the result to the indicator and scrolling. */
export class BarGeometry implements ReactiveController {
  readonly indicator: Indicator;
  readonly scrolling: Scrolling;

  readonly #core: Parts;
  /** Missing in jsdom, where there is nothing to measure. */
  readonly #observer = globalThis.ResizeObserver && new ResizeObserver(() => this.#resized());
  #observedItem?: Element;
  #isObserving = false;
  #measuredValue?: string;
  #frame = 0;

  constructor(core: Parts) {
    this.#core = core;
    this.indicator = new Indicator(core);
    this.scrolling = new Scrolling(core);
    core.host.addController(this);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#isObserving = false;
    this.#observedItem = this.#measuredValue = undefined;
  }

  /** Reading layout during the update would force it once for each host, and again for the frame. */
  measureSoon(): void {
    const { host, view } = this.#core;
    if (!this.#observer) return;
    if (!this.#isObserving) {
      this.#isObserving = true;
      for (const box of [view.probe, view.viewport, view.track]) this.#observer.observe(box);
    }
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      if (!host.isConnected) return;
      const item = this.#core.selectedTab?.item;
      if (item !== this.#observedItem) {
        if (this.#observedItem) this.#observer.unobserve(this.#observedItem);
        if (item) this.#observer.observe(item);
        this.#observedItem = item;
      }
      this.measure();
    });
  }

  measure(): void {
    const { host, view, placement, selectedTab, selection, tabs } = this.#core;
    const span = selectedTab?.item.offsetWidth
      ? spanWithin(view.track, selectedTab.item, placement.axis)
      : undefined;
    const isUnseen = !!selectedTab && tabs.isUnseen(selectedTab);
    if (isUnseen !== selection.isUnseen) host.requestUpdate();
    selection.isUnseen = isUnseen;
    const previous = this.#measuredValue;
    this.#measuredValue = span && selectedTab?.value;
    const isNew = this.#measuredValue !== previous;
    // Only a change between two visible tabs moves; a first paint or a resize snaps.
    const isSwitch = isNew && !!previous;
    this.indicator.place(span, isSwitch);
    this.scrolling.follow(span, isNew, isSwitch);
  }

  #resized(): void {
    const { host, placement } = this.#core;
    // Moving the bar inside the observer's callback would put an error on `window`.
    if (placement.isStale) requestAnimationFrame(() => host.requestUpdate());
    this.measure();
  }
}
