import type { Core } from '../../core/core.js';
import { listen, listenOnWindow } from '../../dom/listen.js';
import { fragmentTarget } from '../shared/fragment.js';
import { scrollersAround } from '../shared/scrollers.js';
import { navigationApi, type UrlChange } from '../shared/url-watch.js';
import { arrival, noteArrival } from './arrival.js';
import { pathOf } from './link-match.js';
import { Memory, sessionMemory } from './memory.js';
import type { Route, Screen } from './record.js';
import { RouteReturn } from './route-return.js';
import { hasFragment, isNewScreen, savedTop } from './scroll-rules.js';

const pageMemory = new Memory();

const isLink = (node: EventTarget): boolean => (node as Element).localName === 'a';

const isAtEdge = ({ scrollHeight, clientHeight }: Element, top: number): boolean =>
  top < 1 || top > scrollHeight - clientHeight - 1;

const entryKey = (): string => navigationApi?.currentEntry?.key ?? '';

/**
 * Keeps the scroll position of each URL. The browser and the router see to the page's, except on a
 * return to a tab. Neither knows of the outlet's.
 */
export class Screens {
  readonly #core: Core;
  #address = new URL(location.href);
  #entry = entryKey();
  /** Noted as it changes: by the time that the URL has, the content may be gone. */
  #top?: number;
  /** Whether a link has been followed, and its URL is yet to come. */
  #isLeaving = false;
  #return?: RouteReturn;
  #landed?: Route;
  #owner?: string;

  constructor(core: Core) {
    this.#core = core;
    const { host, panels } = core;
    listen(panels.outlet.slot, ['scroll'], () => this.note());
    listenOnWindow(host, ['scroll'], () => this.note());
    // At a click, the last `scroll` event may be yet to come.
    listenOnWindow(host, ['click'], (click) => {
      if (click.composedPath().some(isLink)) this.noteDeparture();
      else this.note();
    });
    listenOnWindow(host, ['pagehide'], () => this.leave());
    host.addController({ hostDisconnected: () => this.leave() });
  }

  get #isOutlet(): boolean {
    return this.#core.placement.scroller === 'panel';
  }

  get #isWanted(): boolean {
    const { host } = this.#core;
    return host.navigation && (host.remember || this.#isOutlet);
  }

  get #memory(): Memory {
    return this.#core.host.remember ? sessionMemory : pageMemory;
  }

  get #screen(): Omit<Screen, 'top'> {
    const box = this.#isOutlet ? `outlet ${this.#core.host.label}` : 'page';
    return { url: pathOf(this.#address), box, entry: this.#entry };
  }

  #scroller = (): Element => {
    const { host, panels } = this.#core;
    if (this.#isOutlet) return panels.outlet.slot;
    const { scrollingElement, documentElement } = host.ownerDocument;
    const box = scrollersAround(host).find((each) => each.scrollHeight > each.clientHeight);
    return box ?? scrollingElement ?? documentElement;
  };

  note(): void {
    if (!this.#isWanted || location.href !== this.#address.href) return;
    const scroller = this.#scroller();
    const { scrollTop } = scroller;
    this.#return?.checkForScroll();
    // A position that is still waiting for its content is worth more than the clamped one.
    if (this.#return && (!this.#return.isOver || scrollTop === this.#return.reached)) return;
    // A host that is rendered from now on must not scroll back either.
    if (this.#return) this.#return = sessionMemory.landed = undefined;
    // Some routers empty the screen, or scroll to its top, before they change the URL.
    if (scrollTop === this.#top || (this.#isLeaving && isAtEdge(scroller, scrollTop))) return;
    this.#isLeaving = false;
    this.#top = Math.max(scrollTop, 0);
  }

  noteDeparture(): void {
    this.note();
    this.#isLeaving = true;
  }

  leave(): void {
    this.#return?.stop();
    if (this.#isWanted && this.#top !== undefined) {
      this.#memory.keepScreen({ ...this.#screen, top: this.#top });
    }
  }

  /** `owner` is the tab of the current URL, and `move` how that came, if it is new. */
  update(owner: string, move?: UrlChange): void {
    const [from, formerOwner, { landed }] = [this.#address, this.#owner, sessionMemory];
    const isNew = formerOwner === undefined;
    const hasLanded = landed !== this.#landed && landed?.url === pathOf(location);
    this.#landed = landed;
    this.#owner = owner;
    if (move) {
      noteArrival(move, !!owner && owner !== formerOwner);
      this.#address = new URL(location.href);
      this.#entry = entryKey();
      this.#top = this.#return = undefined;
      this.#isLeaving = false;
    }
    if (!this.#isWanted || !(move || isNew || hasLanded)) return;

    const isBack = hasLanded || (this.#isOutlet ? arrival.isRevisit : arrival.isTabRevisit);
    const top = isBack ? savedTop(this.#memory.routes.screens, this.#screen) : undefined;
    if (top !== undefined) this.#returnTo(top);
    else if (move && isNewScreen(from, this.#address, move)) this.#open(move);
    else if (move) this.note();
  }

  #returnTo(top: number): void {
    // Until the URL has changed, only the user can have scrolled.
    const from = arrival.href ? undefined : 0;
    this.#return?.stop();
    this.#top = top;
    this.#return = new RouteReturn(this.#core.host, () => [this.#scroller(), top], from);
  }

  #open(move: UrlChange): void {
    const { panels } = this.#core;
    if (move !== 'traverse') this.#top = 0;
    // The router may have scrolled to the fragment already.
    const isAtFragment = hasFragment(location) && fragmentTarget(location.hash);
    if (this.#isOutlet && !isAtFragment)
      panels.outlet.slot.scrollTo({ top: 0, behavior: 'instant' });
  }
}
