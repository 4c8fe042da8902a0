import type { ReactiveController } from 'lit';
import type { Children } from '../children/children.js';
import type { Uses } from '../contracts/state.js';
import { spanWithin } from '../dom/axis.js';
import { windowOf } from '../dom/listen.js';
import { Surveyor, type Survey } from '../dom/surveyor.js';
import { afterPaint } from '../dom/timing.js';
import { isFar, layOutFarTabs } from './far-tabs.js';
import { Indicator } from './indicator.js';
import type { Placement } from './placement.js';
import { Scrolling } from './scrolling.js';
import type { TabStrip } from './tab-strip.js';
import { unboxWrappers } from './unbox.js';
import { WidthCap } from './width-cap.js';

interface Parts extends Uses<'extensions' | 'view' | 'selectedTab' | 'selection' | 'tabs'> {
  children: Children;
  placement: Placement;
  strip: TabStrip;
}

/** Measures the bar, and hands the result to the indicator and scrolling. */
export class BarGeometry implements ReactiveController {
  readonly indicator: Indicator;
  readonly scrolling: Scrolling;

  readonly #core: Parts;
  readonly #cap: WidthCap;
  #surveyor?: Surveyor;
  #unbox?: Survey;
  #watched: Element[] = [];
  #measuredValue?: string;
  #tabs?: TabStrip['tabs'];

  constructor(core: Parts) {
    this.#core = core;
    this.indicator = new Indicator(core);
    this.scrolling = new Scrolling(core);
    this.#cap = new WidthCap(core);
    core.host.addController(this);
  }

  hostDisconnected(): void {
    this.#watch([]);
    this.#surveyor = this.#measuredValue = undefined;
  }

  measureSoon(isUsersChoice: boolean): void {
    const { host, children, view, selectedTab, strip } = this.#core;
    if (isFar(selectedTab)) layOutFarTabs(view);
    const isOnlySwitch = isUsersChoice && strip.tabs === this.#tabs;
    this.#tabs = strip.tabs;
    // The user is waiting for the panel, so the indicator sets off once that is painted.
    if (isOnlySwitch) return void afterPaint(windowOf(host)).then(this.#followSwitch);
    // The first time, watching the boxes is enough.
    this.#surveyor?.inNextFrame(this.#survey);
    this.#surveyor ??= Surveyor.of(windowOf(host));
    if (children.wrappers.size) this.#unbox ??= unboxWrappers(this.#core);
    if (this.#unbox) this.#surveyor?.inNextFrame(this.#unbox);
    this.#watchBoxes();
  }

  measure(): void {
    this.#survey()();
  }

  #followSwitch = (): void => {
    if (!this.#surveyor) return;
    this.#watchBoxes();
    this.measure();
  };

  #watchBoxes(): void {
    const { view, selectedTab } = this.#core;
    this.#watch([view.probe, view.viewport, view.track, selectedTab?.item ?? view.track]);
  }

  #watch(boxes: Element[]): void {
    const before = this.#watched;
    for (const box of before) if (!boxes.includes(box)) this.#surveyor?.unwatch(box, this.#survey);
    for (const box of boxes) if (!before.includes(box)) this.#surveyor?.watch(box, this.#survey);
    this.#watched = boxes;
  }

  #applyCap = (): void => {
    this.#cap.apply();
    // As at the start, the selected tab comes into view.
    this.#measuredValue = undefined;
    this.measure();
  };

  #survey: Survey = () => {
    const { host, view, placement, selectedTab, selection, tabs } = this.#core;
    if (!host.isConnected) return () => {};
    const span = selectedTab?.item.offsetWidth
      ? spanWithin(view.track, selectedTab.item, placement.axis)
      : undefined;
    const isUnseen = !!selectedTab && tabs.isUnseen(selectedTab);
    // Changing a size inside the observer's callback would put an error on `window`.
    const later = (change: () => void): unknown => windowOf(host).requestAnimationFrame(change);
    if (isUnseen !== selection.isUnseen || placement.isStale) later(() => host.requestUpdate());
    if (this.#cap.isDue()) later(this.#applyCap);
    selection.isUnseen = isUnseen;
    const previous = this.#measuredValue;
    this.#measuredValue = span && selectedTab?.value;
    const isNew = this.#measuredValue !== previous;
    // Only a change between two visible tabs moves; a first paint or a resize snaps.
    const isSwitch = isNew && !!previous;
    this.scrolling.follow(span, isNew, isSwitch);
    const markEdges = this.scrolling.findEdges();
    return () => {
      this.indicator.place(span, isSwitch);
      markEdges();
    };
  };
}
