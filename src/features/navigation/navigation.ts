import type { Extension } from '../../core/extension.js';
import type { ItemTab } from '../../core/item-tab.js';
import { hearRouters, watchUrl } from '../../dom/url-watch.js';
import { warn } from '../../dom/warn.js';
import { isOnCloseMark, tabLink } from '../../item/content.js';
import { bestLink } from '../../model/link-match.js';
import type { Needs } from '../feature.js';
import { LinkStates } from './link-states.js';

/** Whether the link opens anywhere but here. */
const leadsElsewhere = (link: HTMLAnchorElement): boolean =>
  link.hasAttribute('download') || !/^(_self)?$/i.test(link.target);

const isModified = (event: MouseEvent): boolean =>
  event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;

type Parts = Needs<'actions' | 'selection' | 'tabs'>;

/** Tabs that are links: the user's choice follows the link, and the selection follows the URL. */
export default class Navigation implements Extension {
  readonly #core: Parts;
  readonly #states: LinkStates;
  #url = location.href;
  /** The tab that the URL last selected. While another is selected, the page has set `value`. */
  #matched = '';
  /** The click on a link that the page is being asked about, and its answer. */
  #click?: { isAllowed: boolean };
  #isClickingLink = false;

  constructor(core: Parts) {
    this.#core = core;
    this.#states = new LinkStates(core);
    hearRouters();
    watchUrl(core.host, () => this.#followUrl());
  }

  hostUpdated(): void {
    const { host } = this.#core;
    if (host.navigation && host.urlParam) {
      warn(host, 'url-param is ignored with navigation. Put the query in each link.');
    }
    this.#states.update();
    this.#followUrl();
  }

  takeClick(event: MouseEvent, { item, value }: ItemTab): boolean {
    const { actions, selection } = this.#core;
    const link = tabLink(item);
    const path = event.composedPath();
    if (!link || isOnCloseMark(path, item)) return false;
    if (this.#isClickingLink || isModified(event)) return true;
    // Beside the link, the core's own path ends in `takeChoice`.
    if (!path.includes(link)) {
      if (value === selection.selected) queueMicrotask(() => this.#follow(link));
      return false;
    }
    if (leadsElsewhere(link)) return true;

    const click = (this.#click = { isAllowed: value === selection.selected });
    actions.activate(value, event.detail ? 'pointer' : 'keyboard');
    this.#click = undefined;
    if (!click.isAllowed) {
      event.preventDefault();
      // Some routers navigate even for a cancelled click.
      event.stopPropagation();
    }
    return true;
  }

  takeChoice(value: string): boolean {
    const item = this.#core.tabs.byValue.get(value)?.item;
    const link = item && tabLink(item);
    if (!link) return false;
    if (this.#click) this.#click.isAllowed = true;
    else this.#follow(link);
    return true;
  }

  /** A menu item answers to Space, which a link doesn't. */
  takeKey(event: KeyboardEvent, { item }: ItemTab): boolean {
    const link = tabLink(item);
    if (event.key !== ' ' || link?.role !== 'menuitem') return false;
    event.preventDefault();
    link.click();
    return true;
  }

  /** By a click, which is what every router listens for. */
  #follow(link: HTMLAnchorElement): void {
    this.#isClickingLink = true;
    link.click();
    this.#isClickingLink = false;
  }

  #followUrl(): void {
    const { host, actions, selection, tabs } = this.#core;
    if (!host.navigation) return;
    const links = tabs.shown.flatMap(({ item, value, disabled }) => {
      const link = tabLink(item);
      return link?.href && !disabled && !leadsElsewhere(link) ? [[value, link] as const] : [];
    });
    const match = bestLink(links, location) ?? '';
    const isFollowing = selection.value === this.#matched || !selection.value;
    const isDue = location.href !== this.#url || (isFollowing && match !== this.#matched);
    if (!isDue) return;
    this.#url = location.href;
    this.#matched = match;
    if (match !== selection.value) actions.select(match, 'url');
  }
}
