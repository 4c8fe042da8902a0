import type { Core } from '../../core/core.js';
import type { ItemTab } from '../../core/item-tab.js';
import { setAttributes } from '../../dom/attributes.js';
import { badgeText } from '../../item/badge.js';
import { tabLink } from '../../item/content.js';
import { descriptionOf } from '../../item/description.js';

type States = Record<string, string | null>;

/** Writes each tab's state on its link, which is what has the focus and is spoken. */
export class LinkStates {
  readonly #core: Core;
  /** What is ours to take off again. The page's own attributes stay, except `aria-current`. */
  #written = new Map<Element, string[]>();
  /** Routers change a link's address, and take `aria-current` off by rules of their own. */
  readonly #observer: MutationObserver;

  constructor(core: Core) {
    this.#core = core;
    const { host } = core;
    this.#observer = new MutationObserver(() => host.requestUpdate());
    host.addController({ hostDisconnected: () => this.#observer.disconnect() });
  }

  update(): void {
    const { host, tabs } = this.#core;
    const before = this.#written;
    this.#written = new Map();
    this.#observer.disconnect();
    for (const tab of host.navigation ? tabs.shown : []) {
      const element = tabLink(tab.item) ?? tab.item;
      const states = Object.entries(this.#statesOf(tab, element)).filter(
        ([name]) =>
          name === 'aria-current' ||
          !element.hasAttribute(name) ||
          before.get(element)?.includes(name),
      );
      setAttributes(element, Object.fromEntries(states));
      this.#written.set(
        element,
        states.flatMap(([name, state]) => (state ? name : [])),
      );
      this.#observer.observe(element, { attributeFilter: ['href', 'aria-current'] });
    }
    for (const [element, names] of before) {
      // An item that is a tab again has its role from the core.
      if (this.#written.has(element) || element.getAttribute('role') === 'tab') continue;
      for (const name of names) element.removeAttribute(name);
    }
  }

  #statesOf({ item, value, disabled }: ItemTab, element: Element): States {
    const { host, selection } = this.#core;
    const isLink = element !== item;
    const isInMenu = !!item.assignedSlot?.closest('[role=menu]');
    const badge = isLink ? badgeText(`${item.badge}`, host.labels) : '';
    const phrases = [badge, ...descriptionOf(item, host.labels, isInMenu)];
    return {
      'aria-current': value === selection.selected ? 'page' : null,
      'aria-disabled': disabled ? 'true' : null,
      'aria-description': phrases.filter(Boolean).join(', ') || null,
      // A tab without a link selects its panel as ever.
      role: isInMenu ? 'menuitem' : isLink ? null : 'button',
      tabindex: isLink || disabled ? null : '0',
    };
  }
}
