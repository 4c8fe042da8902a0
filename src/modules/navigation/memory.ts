import { pathOf } from './link-match.js';
import { MAX_ENTRIES, parseRoutes, routesText } from './record.js';
import type { Route, Routes, Screen } from './record.js';

/** Routes and scroll positions. With a key, they are kept in `sessionStorage` too, if that works. */
export class Memory {
  /** The page's URL when the user chose the tab in `routes.returning`. Unset after a page load. */
  departedFrom?: string;
  /** The chosen tab's route, from when its URL arrives until the user's next input. */
  landed?: Route;

  readonly #key?: string;
  #routes: Routes = { tabs: [], screens: [] };
  /** The stored text as last seen. Another page or frame may have changed it since. */
  #text: string | null = null;
  #isFromNewerVersion = false;
  /** The URL at which `clear()` was called. It isn't stored again until the page has left it. */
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

  /** Stores `route` in place of those that `isSameTab` picks. Values can't tell: two hosts may share one. */
  keepRoute(route: Route, isSameTab: (other: Route) => boolean): void {
    if (route.url === this.#clearedAt) return;
    this.change({ tabs: [route, ...this.routes.tabs.filter((other) => !isSameTab(other))] });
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

  /** Ends the ban on the cleared URL once the page has left it, and every host has reported leaving. */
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
      // Storage is blocked or full, so the memory lasts as long as the page.
    }
  }
}

/** Shared by the hosts with `remember`, because a router may render a new host for each page. */
export const sessionMemory = new Memory('tab-host-routes');
