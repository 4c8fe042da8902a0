import type { Core } from '../../core/core.js';
import type { MissedEvent } from '../../core/module.js';
import { listenOnWindow } from '../../dom/listen.js';
import { tabLink } from '../../item/content.js';
import { isModified, leadsElsewhere, ownerOf } from './links.js';

const isLinkToHere = (node: EventTarget): boolean =>
  (node as Element).localName === 'a' &&
  (node as HTMLAnchorElement).href === location.href &&
  !leadsElsewhere(node as HTMLAnchorElement);

/** Selects the URL's tab, unless the page or the user has picked another since the URL changed. */
export class UrlSelection {
  readonly #core: Core;
  /** Who picked a tab that isn't the URL's. */
  #overruledBy?: 'page' | 'user';
  /** `shared.lastSet` at the last update. Another object means that the page has set `value` since. */
  #knownSet?: object;

  constructor(core: Core, missed: MissedEvent[]) {
    this.#core = core;
    this.#catchUp(missed);
    // If the first `update()` had to select, Lit's development build would warn of a second update.
    const owner = ownerOf(core.tabs, location);
    if (owner && !this.#overruledBy && !core.selection.value) core.selection.choose(owner, 'url');
    listenOnWindow(core.host, ['click'], (event) => {
      const path = event.composedPath();
      if (this.#overruledBy !== 'user' || isModified(event) || !path.some(isLinkToHere)) return;
      // Skip a tab's own link: the page may still cancel its `tab-select`.
      if (!core.tabs.shown.some(({ item }) => path.includes(item))) this.yieldToUrl();
    });
  }

  /** Selects the URL's tab again. For a link to the current URL, which may cause no change of URL. */
  yieldToUrl(): void {
    this.#overruledBy = undefined;
    this.#core.host.requestUpdate();
  }

  /** `owner` is the tab of the current URL. A `value` that is set along with a new URL holds for that URL. */
  update(owner: string, hasMoved: boolean): void {
    const { actions, notices, selection, shared } = this.#core;
    const { value } = selection;
    const source = notices.change?.source ?? 'url';
    if (shared.lastSet !== this.#knownSet) this.#overruledBy = 'page';
    else if (source !== 'url' && source !== 'fallback') this.#overruledBy = 'user';
    else if (hasMoved) this.#overruledBy = undefined;
    this.#knownSet = shared.lastSet;
    if (!value || value === owner) this.#overruledBy = undefined;
    if (!this.#overruledBy && value !== owner) actions.select(owner, 'url');
  }

  /** Decides whether a click, or a `value` that was set, before this code loaded still overrules the URL. */
  #catchUp(missed: MissedEvent[]): void {
    const { host, actions, selectedTab, selection, shared, tabs } = this.#core;
    const clicked = missed.flatMap(([{ type }, path]) => (type === 'click' ? path : []));
    const followed = tabs.shown.filter(({ item }) => tabLink(item) && clicked.includes(item));
    // The browser followed such a link at once, so a choice that the page is holding is out of date.
    if (followed.length) actions.drop();
    const set = (this.#knownSet = shared.lastSet);
    if (selectedTab && followed.includes(selectedTab)) return;
    if (selectedTab && !tabLink(selectedTab.item) && (!set || clicked.includes(selectedTab.item))) {
      this.#overruledBy = 'user';
    } else if (set) {
      // A framework sets `value` just before it pushes a route that no link matches.
      const isForThisUrl =
        set.href === location.href ||
        (!ownerOf(tabs, location) && ownerOf(tabs, new URL(set.href)) !== selection.value);
      if (isForThisUrl || !host.hasUpdated) this.#overruledBy = 'page';
    }
  }
}
