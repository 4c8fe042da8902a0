import type { Core } from '../../core/core.js';
import { listenOnWindow } from '../../dom/listen.js';
import type { Renames } from '../../model/tab.js';
import type { UrlChange } from '../shared/url-watch.js';
import { pathOf } from './link-match.js';
import { ownerOf } from './links.js';
import { Memory, sessionMemory } from './memory.js';
import { addressOf, type Route } from './record.js';

const isControl = (node: EventTarget): boolean => /^(a|button)$/.test((node as Element).localName);

/** The current history entry. `value` is empty if it belongs to no tab. */
interface Visit extends Route {
  memory: Memory;
  /** The tab's last route before this entry. */
  earlier?: Route;
}

/**
 * A URL to remember even if its entry is replaced. The user has typed there, which may have left a
 * draft, or has chosen a tab, whose link may replace the entry. All hosts share it.
 */
let keptUrl: string | undefined;

export function keepCurrentUrl(): void {
  keptUrl = pathOf(location);
}

/** Keeps the last URL of each tab, and checks whether a return to it arrives or is redirected. */
export class Stacks {
  readonly #core: Core;
  readonly #own = new Memory();
  #visit?: Visit;

  constructor(core: Core) {
    this.#core = core;
    const { host } = core;
    // After the user's input, the next change of URL is the user's own, and not a redirect.
    listenOnWindow(host, ['pointerdown', 'keydown'], () => (this.#memory.landed = undefined));
    listenOnWindow(host, ['click'], (event) => {
      if (event.isTrusted && event.composedPath().some(isControl)) this.callOff();
    });
    // Each host needs a function of its own, or removing one host would remove the others' listener.
    listenOnWindow(host, ['input'], () => keepCurrentUrl());
    // The page may come back from the back-forward cache, after other pages have changed the memory.
    listenOnWindow(host, ['pagehide'], () => {
      this.#visit = this.#memory.departedFrom = this.#memory.landed = undefined;
    });
  }

  get #memory(): Memory {
    return this.#core.host.remember ? sessionMemory : this.#own;
  }

  /** The last URL that belonged to a tab, if it still does. */
  urlOf(value: string): string | undefined {
    const isHere = ownerOf(this.#core.tabs, location) === value;
    return isHere ? pathOf(location) : this.#routeOf(value)?.url;
  }

  /** Notes that the user has chosen a tab, and that its route is on its way. */
  depart(returning: Route): void {
    this.noteStillHere();
    this.#memory.change({ returning });
  }

  /** Notes that the page is still at the URL that it is leaving, so this URL isn't taken for a redirect. */
  noteStillHere(): void {
    this.#memory.departedFrom = location.href;
  }

  /** Forgets the chosen tab's route that was on its way. */
  callOff(): void {
    if (this.#memory.routes.returning) this.#memory.change({ returning: undefined });
  }

  /** `owner` is the tab of the current URL, and `move` how that came, if it is new. */
  update(owner: string, move?: UrlChange): void {
    const [memory, url, last] = [this.#memory, pathOf(location), this.#visit];
    memory.arriveAt(url);
    this.#finishReturn(owner, url, move);
    if (last?.value === owner && last.url === url && last.memory === memory) return;
    if (move === 'replace' && last) {
      if (last.url !== keptUrl) {
        if (last.earlier) this.#remember(last.earlier);
        memory.dropRoute(last.url);
      } else if (last.value === owner) keepCurrentUrl();
    }
    this.#visit = { value: owner, url, memory, earlier: this.#routeOf(owner) };
    if (owner) this.#remember({ value: owner, url });
  }

  rename(renames: Renames): void {
    const tabs = this.#memory.routes.tabs.map((route) => {
      const value = renames.get(route.value);
      return value && this.#belongsTo(route.value, route) ? { ...route, value } : route;
    });
    if (tabs.length) this.#memory.change({ tabs });
  }

  #routeOf(value: string): Route | undefined {
    return this.#memory.routes.tabs.find((route) => this.#belongsTo(value, route));
  }

  #remember(route: Route): void {
    this.#memory.keepRoute(route, (other) => this.#belongsTo(route.value, other));
  }

  #belongsTo(value: string, route: Route): boolean {
    const address = route.value === value && addressOf(route.url, location.href);
    return !!address && ownerOf(this.#core.tabs, address, value) === value;
  }

  #finishReturn(owner: string, url: string, move?: UrlChange): void {
    const memory = this.#memory;
    const { landed } = memory;
    if (landed && landed.url !== url && this.#belongsTo(landed.value, landed)) {
      memory.landed = undefined;
      if (move === 'replace') this.#dropIfRedirected(landed, owner);
    }
    const { returning } = memory.routes;
    if (!returning || (!move && memory.departedFrom === location.href)) return;
    const hasArrived = returning.url === url;
    if (!hasArrived && !this.#belongsTo(returning.value, returning)) return;
    this.callOff();
    if (move === 'traverse') return;
    if (hasArrived) memory.landed = returning;
    else this.#dropIfRedirected(returning, owner);
  }

  /** Forget a URL that redirects to another tab, or its own tab could never be opened again. */
  #dropIfRedirected({ value, url }: Route, owner: string): void {
    if (owner !== value) this.#memory.dropRoute(url);
  }
}
