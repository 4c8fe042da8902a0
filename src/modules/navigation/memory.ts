import { pathOf } from './link-match.js';
import { MAX_ENTRIES, parseRoutes, routesText } from './record.js';
import type { Route, Routes, Screen } from './record.js';

/** Routes and scroll positions. With a key, they are kept in `sessionStorage` too, if that works. */
export class Memory {
  /** The page's URL when the choice in `returning` was made. Unset on a later page. */
  departedFrom?: string;
  /** The choice that has just arrived, until the user does something there. */
  landed?: Route;

  readonly #key?: string;
  #routes: Routes = { tabs: [], screens: [] };
  /** The stored text as last seen. Another page or frame may have changed it since. */
  #text: string | null = null;
  #isFromNewerVersion = false;
  /** Where the memory was cleared. That URL must not find its way back in. */
  #clearedAt?: string;

  constructor(key?: string) {
    this.#key = key;
  }

  get routes(): Readonly<Routes> {
    this.#withStore((store, key) => {
      const text = store.getItem(key);
      if (text === this.#text) return;
      const routes = parseRoutes((this.#text = text));
      this.#isFromNewerVersion = !routes;
      this.#routes = routes ?? this.#routes;
    });
    return this.#routes;
  }

  change(changes: Partial<Routes>): void {
    this.#routes = { ...this.routes, ...changes };
    if (this.#isFromNewerVersion) return;
    this.#withStore((store, key) => {
      const text = routesText(this.#routes);
      store.setItem(key, text);
      this.#text = text;
    });
  }

  /** Makes `route` its tab's latest. Another host's tab may have the same value, hence `isTabs`. */
  keepRoute(route: Route, isTabs: (other: Route) => boolean): void {
    if (route.url === this.#clearedAt) return;
    this.change({ tabs: [route, ...this.routes.tabs.filter((other) => !isTabs(other))] });
  }

  dropRoute(url: string): void {
    const tabs = this.routes.tabs.filter((route) => route.url !== url);
    if (tabs.length < this.#routes.tabs.length) this.change({ tabs });
  }

  keepScreen(screen: Screen): void {
    if (screen.url === this.#clearedAt) return;
    const others = this.routes.screens.filter(
      ({ url, box, entry }) => url !== screen.url || box !== screen.box || entry !== screen.entry,
    );
    this.change({ screens: [screen, ...others].slice(0, MAX_ENTRIES) });
  }

  /** The page is at `url`. If it has left the cleared one, each host is about to tell of that. */
  arriveAt(url: string): void {
    const left = this.#clearedAt;
    if (!left || left === url) return;
    queueMicrotask(() => {
      if (this.#clearedAt === left) this.#clearedAt = undefined;
    });
  }

  clear(): void {
    this.#routes = { tabs: [], screens: [] };
    this.#text = null;
    this.#isFromNewerVersion = false;
    this.#clearedAt = pathOf(location);
    this.landed = undefined;
    this.#withStore((store, key) => store.removeItem(key));
  }

  #withStore(use: (store: Storage, key: string) => void): void {
    try {
      if (this.#key) use(sessionStorage, this.#key);
    } catch {
      // Blocked or full: the memory lasts as long as the page.
    }
  }
}

/** Shared by the hosts with `remember`, because a router may render a new host for each page. */
export const sessionMemory = new Memory('tab-host-routes');
