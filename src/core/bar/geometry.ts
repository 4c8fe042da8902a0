import type { ReactiveController } from 'lit';
import { spanWithin, type Span } from '../../dom/axis.js';
import { windowOf } from '../../dom/listen.js';
import { Surveyor, type Survey } from '../../dom/surveyor.js';
import { afterPaint } from '../../dom/timing.js';
import type { Core } from '../core.js';
import type { ItemTab } from '../item-tab.js';
import { isFar, layOutFarTabs } from './far-tabs.js';
import { Indicator } from './indicator.js';
import { Scrolling } from './scrolling.js';
import type { TabStrip } from './tab-strip.js';
import { WidthCap } from './width-cap.js';

/** Measures the bar, and hands the result to the indicator and scrolling. */
export class BarGeometry implements ReactiveController {
  readonly indicator: Indicator;
  readonly scrolling: Scrolling;
  /** While this is the selected tab's item, the bar doesn't scroll to it. A module may set it. */
  heldOn?: Element;

  readonly #core: Core;
  readonly #cap: WidthCap;
  #surveyor?: Surveyor;
  #watched = new Set<Element>();
  #measuredValue?: string;
  #tabs?: TabStrip['tabs'];

  constructor(core: Core) {
    this.#core = core;
    this.indicator = new Indicator(core);
    this.scrolling = new Scrolling(core);
    this.#cap = new WidthCap(core);
    core.host.addController(this);
  }

  hostDisconnected(): void {
    this.#watch(new Set());
    this.#surveyor = this.#measuredValue = undefined;
  }

  measureSoon(isUsersChoice = false): void {
    const { host, view, selectedTab, strip } = this.#core;
    if (isFar(selectedTab)) layOutFarTabs(view);
    const isOnlySwitch = isUsersChoice && strip.tabs === this.#tabs;
    this.#tabs = strip.tabs;
    // The user is waiting for the panel, so the indicator sets off once that is painted.
    if (isOnlySwitch) return void afterPaint(windowOf(host)).then(this.#followSwitch);
    // The first time, watching the boxes is enough.
    this.#surveyor?.inNextFrame(this.#survey);
    this.#surveyor ??= Surveyor.of(windowOf(host));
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

  /** Where keys have taken the focus without the selection, that is what has to stay in view. */
  get #focusedSpan(): Span | undefined {
    const { host, mode, placement, roles, view } = this.#core;
    const item = (host.activation === 'manual' || !mode.arrowsSelect) && roles.focused?.item;
    const isByKey = item && item === this.scrolling.revealed?.deref();
    return isByKey ? spanWithin(view.track, item, placement.axis) : undefined;
  }

  /** A tab's place depends on each tab before it, and those may change while the track doesn't. */
  #watchBoxes(): void {
    const { view, selectedTab, strip } = this.#core;
    const leading = strip.tabs.slice(0, strip.tabs.indexOf(selectedTab as ItemTab) + 1);
    this.#watch(
      new Set([view.probe, view.viewport, view.track, ...leading.map((tab) => tab.item)]),
    );
  }

  #watch(boxes: Set<Element>): void {
    const before = this.#watched;
    for (const box of before) if (!boxes.has(box)) this.#surveyor?.unwatch(box, this.#survey);
    for (const box of boxes) {
      // The probe tells of the direction by its padding, and a tab may grow by its own.
      const edge = box === this.#core.view.probe ? 'content-box' : 'border-box';
      if (!before.has(box)) this.#surveyor?.watch(box, this.#survey, { box: edge });
    }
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
    if (isUnseen !== selection.isUnseen) later(() => host.requestUpdate());
    // The bar is always horizontal, and CSS can't hand the page's mode on past it.
    const { writingMode } = getComputedStyle(host);
    const { style } = view.panels;
    if (writingMode !== (style.writingMode || 'horizontal-tb'))
      later(() => (style.writingMode = writingMode));
    this.#core.emit('measure');
    this.indicator.readKind();
    if (this.#cap.isDue()) later(this.#applyCap);
    selection.isUnseen = isUnseen;
    const previous = this.#measuredValue;
    this.#measuredValue = span && selectedTab?.value;
    const isNew = this.#measuredValue !== previous;
    // Only a change between two visible tabs moves; a first paint or a resize snaps.
    const isSwitch = isNew && !!previous;
    this.scrolling.follow(
      this.#focusedSpan ?? span,
      isNew,
      isSwitch,
      this.heldOn === selectedTab?.item,
    );
    const markEdges = this.scrolling.findEdges();
    return () => {
      this.indicator.place(span, isSwitch);
      markEdges();
    };
  };
}
