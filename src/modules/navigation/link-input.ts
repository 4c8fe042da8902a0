import type { Core } from '../../core/core.js';
import type { ItemTab } from '../../core/item-tab.js';
import { isOnCloseMark, tabLink } from '../../item/content.js';
import { isModified, leadsElsewhere } from './links.js';

const MOZ_KEYBOARD = 6;

/** Firefox counts Enter on a link as a first click, but names no pointer for it. Version 128 has its own mark. */
const isFromKey = (click: MouseEvent): boolean =>
  !click.detail ||
  (click as PointerEvent).pointerType === '' ||
  (click as { mozInputSource?: number }).mozInputSource === MOZ_KEYBOARD;

type OnReselect = (value: string, link: HTMLAnchorElement) => void;

/** Lets a click through to a tab's link only once the page has agreed. */
export class LinkInput {
  readonly #core: Core;
  readonly #onReselect: OnReselect;
  /** The click on a link that the page is being asked about, and its answer. */
  #click?: { link: HTMLAnchorElement; isAllowed: boolean };
  #isClickingLink = false;

  constructor(core: Core, onReselect: OnReselect) {
    this.#core = core;
    this.#onReselect = onReselect;
  }

  takeClick(event: MouseEvent, { item, value }: ItemTab): boolean {
    const { actions, selection } = this.#core;
    const link = tabLink(item);
    const path = event.composedPath();
    if (!link || isOnCloseMark(path, item)) return false;
    if (this.#isClickingLink || isModified(event)) return true;
    const isReselect = value === selection.selected;
    if (isReselect) this.#onReselect(value, link);
    // Beside the link, the core's own path ends in `takeChoice`.
    if (!path.includes(link)) {
      if (isReselect) queueMicrotask(() => this.follow(link));
      return false;
    }
    if (leadsElsewhere(link)) return true;

    const click = (this.#click = { link, isAllowed: isReselect });
    actions.activate(value, isFromKey(event) ? 'keyboard' : 'pointer');
    this.#click = undefined;
    if (!click.isAllowed) {
      event.preventDefault();
      // Some routers navigate even for a cancelled click.
      event.stopPropagation();
    }
    return true;
  }

  /** A menu item answers to Space, which a link doesn't. */
  takeKey(event: KeyboardEvent, { item }: ItemTab): boolean {
    const link = tabLink(item);
    if (event.key !== ' ' || link?.getAttribute('role') !== 'menuitem') return false;
    event.preventDefault();
    link.click();
    return true;
  }

  /** By a click, which is what every router listens for: the user's own, if that is under way. */
  follow(link: HTMLAnchorElement): void {
    if (this.#click?.link === link) {
      this.#click.isAllowed = true;
      return;
    }
    this.#isClickingLink = true;
    link.click();
    this.#isClickingLink = false;
  }
}
