import type { Extension } from '../../contracts/extension.js';
import type { ItemTab } from '../../contracts/item-tab.js';
import { focusedNear, focusInPlace } from '../../dom/focus.js';
import { hearRouters, watchUrl } from '../../dom/url-watch.js';
import { warn } from '../../dom/warn.js';
import { isOnCloseMark, tabLink } from '../../item/content.js';
import { bestLink } from './link-match.js';
import type { MissedEvent, Needs } from '../feature.js';
import { LinkStates } from './link-states.js';

/** Whether the link opens anywhere but here. */
const leadsElsewhere = (link: HTMLAnchorElement): boolean =>
  link.hasAttribute('download') || !/^(_self)?$/i.test(link.target);

const isModified = (event: MouseEvent): boolean =>
  event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;

/** Firefox counts Enter on a link as a first click, but names no pointer for it. */
const isFromKey = (click: MouseEvent): boolean =>
  !click.detail || (click as PointerEvent).pointerType === '';

type Parts = Needs<'actions' | 'selectedTab' | 'selection' | 'tabs' | 'view'>;

/** Tabs that are links: the user's choice follows the link, and the selection follows the URL. */
export default class Navigation implements Extension {
  readonly #core: Parts;
  readonly #states: LinkStates;
  #url = location.href;
  /** The tab that the URL last selected. While another is selected, the page has set `value`. */
  #matched = '';
  /** `value` after the last update. One that is set along with a new URL is meant for that URL. */
  #lastValue: string;
  /** The tab whose link the user last followed, until the router gets there. */
  #chosen?: string;
  /** The click on a link that the page is being asked about, and its answer. */
  #click?: { isAllowed: boolean };
  #isClickingLink = false;

  constructor(core: Parts, missed: MissedEvent[]) {
    this.#core = core;
    this.#lastValue = core.selection.value;
    // Until now a click selected its tab, wherever the link then led.
    const clicked = missed.flatMap(([{ type }, path]) => (type === 'click' ? path : []));
    if (core.tabs.shown.some(({ item }) => tabLink(item) && clicked.includes(item))) this.#url = '';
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
    this.#focusChosen();
    this.#followUrl();
  }

  forget(): void {}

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
    actions.activate(value, isFromKey(event) ? 'keyboard' : 'pointer');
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
    this.#chosen = value;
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
    const { value } = selection;
    const isDue =
      location.href === this.#url
        ? match !== this.#matched && (value === this.#matched || !value)
        : value === this.#lastValue || !value;
    if (isDue || location.href !== this.#url) this.#matched = match;
    this.#url = location.href;
    this.#lastValue = value;
    if (isDue && match !== value) actions.select(match, 'url');
  }

  /** More closed before the router had answered, and so took the focus back to its button. */
  #focusChosen(): void {
    const { selectedTab, view } = this.#core;
    if (!selectedTab || selectedTab.value !== this.#chosen) return;
    this.#chosen = undefined;
    const button = view.overflowButton;
    if (button && focusedNear(button) === button) focusInPlace(selectedTab.item);
  }
}
