import type { Core } from '../../core/core.js';
import { tabOf } from '../../core/item-tab.js';
import { scrollersOf } from '../../core/panels/frame.js';
import { listen, listenOnWindow } from '../../dom/listen.js';
import { TabItem } from '../../item/tab-item.js';
import type { TabKey } from '../../model/tab-keys.js';
import { fragmentTarget } from '../shared/fragment.js';
import { isScroller, scrollersAround } from '../shared/scrollers.js';
import { navigationApi, type UrlChange } from '../shared/url-watch.js';
import { arrival, noteArrival } from './arrival.js';
import { pathOf } from './link-match.js';
import { Memory, sessionMemory } from './memory.js';
import type { Route, Screen } from './record.js';
import { RouteReturn } from './route-return.js';
import { hasFragment, isNewScreen, savedTop } from './scroll-rules.js';

const pageMemory = new Memory();

const isLink = (node: EventTarget): boolean => (node as Element).localName === 'a';

/** How far a box can scroll. */
const rangeOf = (box: Element): number => box.scrollHeight - box.clientHeight;

const isAtEdge = (box: Element, top: number): boolean => top < 1 || top > rangeOf(box) - 1;

const entryKey = (): string => navigationApi?.currentEntry?.key ?? '';

/**
 * Keeps the scroll position of each URL. If the page scrolls, this restores it only on a return to
 * a tab, and leaves the rest to the browser and the router. With `scroller="panel"`, it does all.
 */
export class Screens {
  readonly #core: Core;
  #address = new URL(location.href);
  #entry = entryKey();
  /** The scroll position, noted at each scroll: once the URL has changed, the content may be gone. */
  #top?: number;
  /** Whether a link has been followed, and its URL is yet to come. */
  #isLeaving = false;
  #return?: RouteReturn;
  #landed?: Route;
  #owner?: string;
  /** The change of URL that `update()` has yet to scroll for. */
  #move?: { from: URL; kind: UrlChange };
  #hasUpdated = false;
  /** Whether the user's last act was to switch the tab of another host, such as one in the outlet. */
  #isSwitchingOtherHost = false;
  /** The URL at which each tab's own panel last showed. */
  readonly #panelUrls = new WeakMap<TabKey, URL>();

  constructor(core: Core) {
    this.#core = core;
    const { host, view } = core;
    listen(view.panels, ['scroll'], () => this.notePosition());
    listenOnWindow(host, ['scroll'], () => this.notePosition());
    // A click may come before the last `scroll` event, so note the position then too.
    listenOnWindow(host, ['click'], (click) => {
      if (click.composedPath().some(isLink)) this.noteDeparture();
      else this.notePosition();
    });
    // A host in a shadow root keeps its `tab-change` from the window, and a swipe causes no click.
    listenOnWindow(host, ['click', 'keydown', 'tab-change' as 'change'], (event) => {
      const isOnTab = event.composedPath().some((node) => node instanceof TabItem);
      this.#isSwitchingOtherHost =
        event.type === 'tab-change' ? event.target !== host : isOnTab && !tabOf(core, event);
    });
    listenOnWindow(host, ['pagehide'], () => this.savePosition());
    host.addController({ hostDisconnected: () => this.savePosition() });
  }

  get #isPanelScroller(): boolean {
    return this.#core.placement.scroller === 'panel';
  }

  get #isWanted(): boolean {
    const { host } = this.#core;
    return host.navigation && (host.remember || this.#isPanelScroller);
  }

  get #memory(): Memory {
    return this.#core.host.remember ? sessionMemory : pageMemory;
  }

  get #screen(): Omit<Screen, 'top'> {
    const box = this.#isPanelScroller ? `outlet ${this.#core.host.label}` : 'page';
    return { url: pathOf(this.#address), box, entry: this.#entry };
  }

  /** The box around the route, and the page's elements in it that may scroll in its place. */
  get #routeBoxes(): Element[] {
    const { selectedFrame, outlet } = this.#core.panels;
    const frame = selectedFrame ?? { box: outlet.slot, slot: outlet.slot };
    return scrollersOf(frame).filter((box) => !!box);
  }

  /** Of the boxes that may scroll the route, the one that can scroll furthest. */
  get #scroller(): Element {
    const { host } = this.#core;
    const { scrollingElement, documentElement } = host.ownerDocument;
    const boxes = this.#routeBoxes;
    const outer = this.#isPanelScroller ? boxes[0] : scrollersAround(host).find(rangeOf);
    return boxes.reduce(
      (best, box) => (rangeOf(box) > rangeOf(best) && isScroller(box, 'Y') ? box : best),
      outer ?? scrollingElement ?? documentElement,
    );
  }

  notePosition(): void {
    if (!this.#isWanted || location.href !== this.#address.href) return;
    const scroller = this.#scroller;
    const { scrollTop } = scroller;
    this.#return?.checkForScroll();
    // Don't replace a position that is waiting for its content with the clamped one.
    if (this.#return && (!this.#return.isOver || scrollTop === this.#return.reached)) return;
    // The user has scrolled since the return. Clear `landed`, or a newly rendered host would scroll back.
    if (this.#return) this.#return = sessionMemory.landed = undefined;
    // Some routers empty the screen, or scroll to its top, before they change the URL.
    if (scrollTop === this.#top || (this.#isLeaving && isAtEdge(scroller, scrollTop))) return;
    this.#isLeaving = false;
    this.#top = Math.max(scrollTop, 0);
  }

  noteDeparture(): void {
    this.notePosition();
    this.#isLeaving = true;
  }

  savePosition(): void {
    this.#return?.stop();
    if (this.#isWanted && this.#top !== undefined) {
      this.#memory.keepScreen({ ...this.#screen, top: this.#top });
    }
  }

  /** `owner` is the tab of the current URL. `move` is how that URL came, if it is new. */
  noteUrl(owner: string, move?: UrlChange): void {
    if (move) {
      this.savePosition();
      noteArrival(move, !!owner && owner !== this.#owner);
      this.#move = { from: this.#move?.from ?? this.#address, kind: move };
      this.#address = new URL(location.href);
      this.#entry = entryKey();
      this.#top = this.#return = undefined;
      this.#isLeaving = false;
    }
    this.#owner = owner;
  }

  /** Scrolls for the current URL. Call it once that URL's tab is showing. */
  update(): void {
    const { panels, selectedKey } = this.#core;
    const [move, isFirst, { landed }] = [this.#move, !this.#hasUpdated, sessionMemory];
    const hasLanded = landed !== this.#landed && landed?.url === pathOf(location);
    // A tab's own panel was showing that tab's last URL, not the page's.
    const from =
      selectedKey && panels.selectedFrame ? this.#panelUrls.get(selectedKey) : move?.from;
    if (selectedKey) this.#panelUrls.set(selectedKey, this.#address);
    this.#landed = landed;
    this.#move = undefined;
    this.#hasUpdated = true;
    if (!this.#isWanted || !(move || isFirst || hasLanded)) return;

    const isBack = hasLanded || (this.#isPanelScroller ? arrival.isRevisit : arrival.isTabRevisit);
    const top = isBack ? savedTop(this.#memory.routes.screens, this.#screen) : undefined;
    if (top !== undefined) return this.#returnTo(top);
    if (!move) return;
    // A host that keeps its tab in the query pushes an entry, but stays on the same screen.
    const kind = this.#isSwitchingOtherHost ? 'replace' : move.kind;
    if (from && isNewScreen(from, this.#address, kind)) this.#openAtTop(move.kind);
    else this.notePosition();
  }

  #returnTo(top: number): void {
    // At the URL that the page was loaded at, any position but 0 is the user's own.
    const from = arrival.href ? undefined : 0;
    this.#return?.stop();
    this.#top = top;
    this.#return = new RouteReturn(this.#core.host, () => [this.#scroller, top], from);
  }

  #openAtTop(move: UrlChange): void {
    const scroller = this.#scroller;
    if (move !== 'traverse') this.#top = 0;
    // The router may have scrolled to the fragment already.
    if (hasFragment(location) && fragmentTarget(location.hash)) return;
    // Scrolling the page is the router's job. jsdom has no `scrollTo`.
    if (this.#routeBoxes.includes(scroller)) scroller.scrollTo?.({ top: 0, behavior: 'instant' });
  }
}
