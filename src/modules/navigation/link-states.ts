import type { Core } from '../../core/core.js';
import type { ItemTab } from '../../core/item-tab.js';
import { addAttributes } from '../../dom/added-attributes.js';
import { setAttributes } from '../../dom/attributes.js';
import { badgeText } from '../../item/badge.js';
import { tabLink } from '../../item/content.js';
import { descriptionOf } from '../../item/description.js';

const NO_STATES = { 'aria-disabled': null, 'aria-description': null, role: null, tabindex: null };

type States = Record<keyof typeof NO_STATES, string | null>;

/** Writes each tab's state on its link, which is what has the focus and is spoken. */
export class LinkStates {
  readonly #core: Core;
  #described = new Set<Element>();
  /** Routers change a link's address, and take `aria-current` off by rules of their own. */
  readonly #observer: MutationObserver;

  constructor(core: Core) {
    this.#core = core;
    const { host } = core;
    this.#observer = new MutationObserver(() => host.requestUpdate());
    host.addController({ hostDisconnected: () => this.#observer.disconnect() });
  }

  update(): void {
    const { host, selection, tabs } = this.#core;
    const before = this.#described;
    this.#described = new Set();
    this.#observer.disconnect();
    for (const tab of host.navigation ? tabs.shown : []) {
      const element = tabLink(tab.item) ?? tab.item;
      // The host alone says which link is current, whatever a router has written.
      setAttributes(element, { 'aria-current': tab.value === selection.selected ? 'page' : null });
      addAttributes(element, this.#statesOf(tab, element));
      this.#described.add(element);
      this.#observer.observe(element, { attributeFilter: ['href', 'aria-current'] });
    }
    for (const element of before) {
      if (this.#described.has(element)) continue;
      element.removeAttribute('aria-current');
      // An item that is a tab again has its role from the core.
      if (element.getAttribute('role') !== 'tab') addAttributes(element, NO_STATES);
    }
  }

  #statesOf({ item, disabled }: ItemTab, element: Element): States {
    const { host } = this.#core;
    const isLink = element !== item;
    const isInMenu = !!item.assignedSlot?.closest('[role=menu]');
    const badge = isLink ? badgeText(`${item.badge}`, host.labels) : '';
    return {
      'aria-disabled': disabled ? 'true' : null,
      'aria-description': descriptionOf(item, host.labels, isInMenu, badge),
      // A tab without a link selects its panel as ever.
      role: isInMenu ? 'menuitem' : isLink ? null : 'button',
      tabindex: isLink || disabled ? null : '0',
    };
  }
}
