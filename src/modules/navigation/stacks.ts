import type { Core } from '../../core/core.js';
import { listenOnWindow } from '../../dom/listen.js';
import type { Renames } from '../../model/tab.js';
import type { UrlChange } from '../shared/url-watch.js';
import { pathOf } from './link-match.js';
import { ownerOf } from './links.js';
import { Memory, sessionMemory } from './memory.js';
import { addressOf, type Route } from './record.js';

const isControl = (node: EventTarget): boolean => /^(a|button)$/.test((node as Element).localName);

/** Keeps the last URL of each tab, and sees a return to it through. */
export class Stacks {
  readonly #core: Core;
  readonly #own = new Memory();
  #noted?: Route & { memory: Memory };

  constructor(core: Core) {
    this.#core = core;
    const { host } = core;
    // Where the user goes next is no redirect.
    listenOnWindow(host, ['pointerdown', 'keydown'], () => (this.#memory.landed = undefined));
    listenOnWindow(host, ['click'], (event) => {
      if (event.isTrusted && event.composedPath().some(isControl)) this.callOff();
    });
    // The page may come back from the browser's cache, after others have moved the memory on.
    listenOnWindow(host, ['pagehide'], () => {
      this.#noted = this.#memory.departedFrom = this.#memory.landed = undefined;
    });
  }

  get #memory(): Memory {
    return this.#core.host.remember ? sessionMemory : this.#own;
  }

  /** The last URL that belonged to a tab, if it still does. */
  urlOf(value: string): string | undefined {
    if (value === this.#noted?.value) return this.#noted.url;
    return this.#memory.routes.tabs.find((route) => this.#isTabs(value, route))?.url;
  }

  depart(returning: Route): void {
    this.noteStillHere();
    this.#memory.change({ returning });
  }

  /** The current URL is no answer to the choice that is on its way. */
  noteStillHere(): void {
    this.#memory.departedFrom = location.href;
  }

  callOff(): void {
    if (this.#memory.routes.returning) this.#memory.change({ returning: undefined });
  }

  /** `owner` is the tab of the current URL, and `move` how that came, if it is new. */
  update(owner: string, move?: UrlChange): void {
    const [memory, url, noted] = [this.#memory, pathOf(location), this.#noted];
    memory.arriveAt(url);
    this.#finishReturn(owner, url, move);
    if (noted?.value === owner && noted.url === url && noted.memory === memory) return;
    this.#noted = { value: owner, url, memory };
    if (owner) memory.keepRoute({ value: owner, url }, (route) => this.#isTabs(owner, route));
    // Content reads its tab's URL after an update.
    this.#core.host.requestUpdate();
  }

  rename(renames: Renames): void {
    const tabs = this.#memory.routes.tabs.map((route) => {
      const value = renames.get(route.value);
      return value && this.#isTabs(route.value, route) ? { ...route, value } : route;
    });
    if (tabs.length) this.#memory.change({ tabs });
  }

  #isTabs(value: string, route: Route): boolean {
    const address = route.value === value && addressOf(route.url, location.href);
    return !!address && ownerOf(this.#core.tabs, address, value) === value;
  }

  #finishReturn(owner: string, url: string, move?: UrlChange): void {
    const memory = this.#memory;
    const { landed } = memory;
    if (landed && landed.url !== url && this.#isTabs(landed.value, landed)) {
      memory.landed = undefined;
      if (move === 'replace') this.#dropIfRedirected(landed, owner);
    }
    const { returning } = memory.routes;
    if (!returning || (!move && memory.departedFrom === location.href)) return;
    const hasArrived = returning.url === url;
    if (!hasArrived && !this.#isTabs(returning.value, returning)) return;
    this.callOff();
    if (move === 'traverse') return;
    if (hasArrived) memory.landed = returning;
    else this.#dropIfRedirected(returning, owner);
  }

  /** A URL that leads out of its tab would keep the user from ever getting in. */
  #dropIfRedirected({ value, url }: Route, owner: string): void {
    if (owner === value) return;
    const { tabs } = this.#memory.routes;
    this.#memory.change({ tabs: tabs.filter((each) => each.value !== value || each.url !== url) });
  }
}
