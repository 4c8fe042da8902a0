import type { Core } from '../../core/core.js';
import type { ItemTab } from '../../core/item-tab.js';
import { isOnCloseMark, tabLink } from '../../item/content.js';
import { isModified, leadsElsewhere } from './links.js';

const MOZ_KEYBOARD = 6;

/** Firefox counts Enter on a link as a first click, but names no pointer for it. Version 128 reports `mozInputSource` instead. */
const isFromKey = (click: MouseEvent): boolean =>
  !click.detail ||
  (click as PointerEvent).pointerType === '' ||
  (click as { mozInputSource?: number }).mozInputSource === MOZ_KEYBOARD;

type OnReselect = (value: string, link: HTMLAnchorElement) => void;

/** Lets a click reach a tab's link only if the page doesn't cancel or hold `tab-select`. */
export class LinkInput {
  readonly #core: Core;
  readonly #onReselect: OnReselect;
  /** The click on a link for which `tab-select` is being fired, and whether it may go on. */
  #click?: { link: HTMLAnchorElement; isAllowed: boolean };
  #isClickingLink = false;

  constructor(core: Core, onReselect: OnReselect) {
    this.#core = core;
    this.#onReselect = onReselect;
  }

  /** Returns true to keep the click from the core. */
  takeClick(event: MouseEvent, { item, value }: ItemTab): boolean {
    const { actions, selection } = this.#core;
    const link = tabLink(item);
    const path = event.composedPath();
    if (!link || isOnCloseMark(path, item)) return false;
    if (this.#isClickingLink || isModified(event)) return true;
    const isReselect = value === selection.selected;
    if (isReselect) this.#onReselect(value, link);
    // The click is on the tab, but outside its link. The core fires `tab-select` and calls `takeChoice`.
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

  /** In the More menu a link is a menu item, so Space has to follow it too. */
  takeKey(event: KeyboardEvent, { item }: ItemTab): boolean {
    const link = tabLink(item);
    if (event.key !== ' ' || link?.getAttribute('role') !== 'menuitem') return false;
    event.preventDefault();
    link.click();
    return true;
  }

  /** Routers listen for clicks, so let the user's click on `link` go on, or else click `link`. */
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
