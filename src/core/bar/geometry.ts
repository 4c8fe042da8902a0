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
    this.#surveyor?.watch(this.#survey, []);
    this.#surveyor = this.#measuredValue = undefined;
  }

  measureSoon(isUsersChoice = false): void {
    const { host, view, selectedTab, strip } = this.#core;
    if (isFar(selectedTab)) layOutFarTabs(view);
    const isOnlySwitch = isUsersChoice && strip.tabs === this.#tabs;
    this.#tabs = strip.tabs;
    // After a click or a key, the panel is painted first. The indicator starts to move after that.
    if (isOnlySwitch) return void afterPaint(windowOf(host)).then(this.#followSwitch);
    // The first time there is no surveyor yet. Starting to watch the boxes causes the first survey.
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

  /**
   * The position of a tab that keys have focused without selecting it. The bar keeps that tab in
   * view, and not the selected one.
   */
  get #focusedSpan(): Span | undefined {
    const { host, mode, placement, roles, view } = this.#core;
    const item = (host.activation === 'manual' || !mode.arrowsSelect) && roles.focused?.item;
    const isByKey = item && item === this.scrolling.revealed?.deref();
    return isByKey ? spanWithin(view.track, item, placement.axis) : undefined;
  }

  /**
   * Watches the tabs before the selected one too. If one grows as another shrinks, the selected tab
   * moves while the track keeps its size.
   */
  #watchBoxes(): void {
    const { view, selectedTab, strip } = this.#core;
    const leading = strip.tabs.slice(0, strip.tabs.indexOf(selectedTab as ItemTab) + 1);
    const boxes = [view.probe, view.viewport, view.track, ...leading.map((tab) => tab.item)];
    this.#surveyor?.watch(this.#survey, boxes);
  }

  #applyCap = (): void => {
    this.#cap.apply();
    // Treat the next survey as the first, so that it scrolls the selected tab into view.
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
    // A survey may run inside a ResizeObserver's callback, where changing a size raises an error on
    // `window`. Such changes wait for the next frame.
    const later = (change: () => void): unknown => windowOf(host).requestAnimationFrame(change);
    if (isUnseen !== selection.isUnseen) later(() => host.requestUpdate());
    // On a vertically written page, the layout is made horizontal for the bar. The panels would
    // inherit that, so they are given the host's writing mode here.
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
    // The indicator slides only from one visible tab to another. At the first paint or a resize it
    // jumps.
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
