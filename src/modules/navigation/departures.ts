import type { Core } from '../../core/core.js';
import { TabNavigateEvent } from '../../core/events.js';
import type { UserSource } from '../../model/selection.js';
import { pathOf } from './link-match.js';
import { followLike, staysInApp } from './links.js';
import { RouteWait } from './route-wait.js';
import { routeIn } from './scroll-rules.js';
import type { Stacks } from './stacks.js';

/**
 * With a hash router, only the hash of `url` is the route. Going to a URL that has no hash, or has
 * another query before it, would reload the page.
 */
const asLinkedBy = (link: HTMLAnchorElement, url: string): string =>
  routeIn(link.hash) ? link.pathname + link.search + (/#.*/.exec(url)?.[0] ?? link.hash) : url;

/** Decides where a chosen tab leads, and waits for that URL. */
export class Departures {
  readonly #core: Core;
  readonly #stacks: Stacks;
  readonly #wait: RouteWait;
  /** A remembered URL that never arrived, as when a router redirects it to the current one. */
  #deadEnd?: string;

  constructor(core: Core, stacks: Stacks) {
    this.#core = core;
    this.#stacks = stacks;
    this.#wait = new RouteWait(core.host);
  }

  /** Never the selected tab: its link may redirect to the current URL, and then no URL arrives. */
  get awaited(): string | undefined {
    const { awaited } = this.#wait;
    return awaited === this.#core.selection.selected ? undefined : awaited;
  }

  /** Whether a chosen tab's URL has yet to arrive. */
  get isBoundElsewhere(): boolean {
    return !!this.#wait.url && this.#wait.url !== pathOf(location);
  }

  /** Returns true if the caller should follow `link`. Otherwise this has gone to the remembered URL. */
  choose(value: string, link: HTMLAnchorElement, source: UserSource): boolean {
    const { host } = this.#core;
    if (!staysInApp(link)) return true;
    const remembered = host.remember ? this.#stacks.urlOf(value) : undefined;
    const last = remembered && asLinkedBy(link, remembered);
    const url = last && last !== this.#deadEnd ? last : pathOf(link);
    const isOwnLink = url === pathOf(link);
    if (!this.expect(value, url)) return isOwnLink;
    if (host.remember) this.#stacks.depart({ value, url });
    if (!isOwnLink && host.dispatchEvent(new TabNavigateEvent({ value, url, source }))) {
      followLike(host, link, url);
    }
    return isOwnLink;
  }

  /** Starts waiting for `url`, in place of any earlier choice. Returns false if the page is at `url`. */
  expect(value: string, url: string): boolean {
    this.#stacks.callOff();
    if (url === pathOf(location)) {
      this.#wait.end();
      return false;
    }
    this.#wait.begin(value, url, () => {
      this.#deadEnd = url;
      this.#stacks.callOff();
    });
    return true;
  }

  /** Stops waiting: the URL has changed, or the user has picked a tab without a link. */
  end(): void {
    this.#wait.end();
    this.#deadEnd = undefined;
  }
}
