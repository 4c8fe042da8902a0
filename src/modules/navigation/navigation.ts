import type { Core } from '../../core/core.js';
import type { ItemTab } from '../../core/item-tab.js';
import type { Links } from '../../core/mode.js';
import type { MissedEvent, Part } from '../../core/module.js';
import { focusedNear, focusInPlace } from '../../dom/focus.js';
import { listenOnWindow } from '../../dom/listen.js';
import { warn } from '../../dom/warn.js';
import { tabLink } from '../../item/content.js';
import type { UserSource } from '../../model/selection.js';
import { hearRouters, pendingChange, watchUrl } from '../shared/url-watch.js';
import { Departures } from './departures.js';
import { LinkInput } from './link-input.js';
import { pathOf } from './link-match.js';
import { LinkStates } from './link-states.js';
import { ownerOf, staysInApp } from './links.js';
import { sessionMemory } from './memory.js';
import { Screens } from './screens.js';
import { isNewScreen } from './scroll-rules.js';
import { keepCurrentUrl, Stacks } from './stacks.js';
import { UrlSelection } from './url-selection.js';

/** Tabs that are links: the user's choice follows the link, and the selection follows the URL. */
export default class Navigation implements Part, Links {
  readonly #core: Core;
  readonly #states: LinkStates;
  readonly #selection: UrlSelection;
  readonly #stacks: Stacks;
  readonly #screens: Screens;
  readonly #departures: Departures;
  readonly #input: LinkInput;
  #href = location.href;
  /** The tab whose link the user last followed, until the router gets there. */
  #chosen?: string;

  constructor(core: Core, missed: MissedEvent[]) {
    this.#core = core;
    this.#states = new LinkStates(core);
    this.#selection = new UrlSelection(core, missed);
    this.#stacks = new Stacks(core);
    this.#screens = new Screens(core);
    this.#departures = new Departures(core, this.#stacks);
    this.#input = new LinkInput(core, (value, link) => {
      if (staysInApp(link)) this.#departures.expect(value, pathOf(link));
    });
    core.links = this;
    core.on('rename', (renames) => this.#stacks.rename(renames));
    hearRouters();
    watchUrl(core.host, (change) => {
      this.#followUrl(change);
      // The update scrolls, and tells each panel's content its tab's URL.
      if (core.host.navigation) core.host.requestUpdate();
    });
    listenOnWindow(core.host, ['pageshow'], () => core.host.requestUpdate());
  }

  hostUpdated(): void {
    const { host } = this.#core;
    if (host.navigation && host.urlParam) {
      warn(host, 'url-param is ignored with navigation. Put the query in each link.');
    }
    this.#states.update();
    this.#focusChosen();
    this.#followUrl();
    // If another update is pending, the URL's tab may not be showing yet.
    if (!host.isUpdatePending) this.#screens.update();
  }

  takeInput(event: MouseEvent | KeyboardEvent, tab: ItemTab): boolean {
    return 'key' in event ? this.#input.takeKey(event, tab) : this.#input.takeClick(event, tab);
  }

  takeChoice(value: string, source: UserSource): boolean {
    const link = this.#linkOf(value);
    if (!link) {
      this.#departures.end();
      return false;
    }
    this.#chosen = value;
    keepCurrentUrl();
    this.#screens.noteDeparture();
    if (ownerOf(this.#core.tabs, location) === value) this.#selection.yieldToUrl();
    if (this.#departures.choose(value, link, source)) this.#input.follow(link);
    return true;
  }

  staysInApp(value: string): boolean {
    const link = this.#linkOf(value);
    return !link || (staysInApp(link) && !/\bexternal\b/i.test(link.rel));
  }

  urlOf(value: string): string | undefined {
    return this.#core.host.navigation ? this.#stacks.urlOf(value) : undefined;
  }

  get awaited(): string | undefined {
    return this.#departures.awaited;
  }

  forget(): void {
    // Catch up with the URL first, or a URL that was only just left would be stored after the clearing.
    this.#followUrl();
    sessionMemory.clear();
    this.#core.host.requestUpdate();
  }

  #linkOf(value: string): HTMLAnchorElement | null {
    const item = this.#core.tabs.byValue.get(value)?.item;
    return item ? tabLink(item) : null;
  }

  /** An update calls this too, and may do so before `watchUrl` has reported a new URL. */
  #followUrl(change = pendingChange): void {
    const { host, actions, tabs } = this.#core;
    if (!host.navigation) return;
    const isNewUrl = location.href !== this.#href;
    // Ignore a replace with the same URL: routers do that to store their own state in the entry.
    const move = isNewUrl ? (change ?? 'push') : change === 'replace' ? undefined : change;
    const owner = ownerOf(tabs, location);
    const isOldScreenEdit = move === 'replace' && this.#isOldScreenEdit(new URL(this.#href), owner);
    this.#href = location.href;
    if (move) actions.drop();
    if (isOldScreenEdit) this.#stacks.noteStillHere();
    else if (move) this.#departures.end();
    this.#screens.noteUrl(owner, isNewUrl ? move : undefined);
    this.#stacks.update(owner, isOldScreenEdit ? undefined : move);
    this.#selection.update(owner, isNewUrl);
  }

  /** Whether the old screen only replaced its query or fragment while the chosen tab's route loads. */
  #isOldScreenEdit(from: URL, owner: string): boolean {
    return (
      this.#departures.isBoundElsewhere &&
      !isNewScreen(from, location, 'replace') &&
      owner === ownerOf(this.#core.tabs, from)
    );
  }

  /** The More menu closes before the URL changes, and focuses its button. Move the focus on to the tab. */
  #focusChosen(): void {
    const { selectedTab, shared } = this.#core;
    if (!selectedTab || selectedTab.value !== this.#chosen) return;
    this.#chosen = undefined;
    const button = shared.moreButton;
    if (button && focusedNear(button) === button) focusInPlace(selectedTab.item);
  }
}
