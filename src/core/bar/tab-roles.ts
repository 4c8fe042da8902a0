import { addAttributes } from '../../dom/added-attributes.js';
import { setAttributes } from '../../dom/attributes.js';
import { focusedNear, focusInPlace, isFocusLost } from '../../dom/focus.js';
import { listenInside } from '../../dom/listen.js';
import { tabLink } from '../../item/content.js';
import { descriptionOf } from '../../item/description.js';
import { hostOf } from '../../item/protocol.js';
import type { TabItem } from '../../item/tab-item.js';
import type { Core } from '../core.js';
import { tabHolding, type ItemTab } from '../item-tab.js';
import type { Mode } from '../mode.js';
import { setControls } from '../panels/panel-role.js';

/** Matches an item that a host has described, such as one in a copy of a host's markup. */
const DESCRIBED = '[aria-selected],[data-link]';

function clearRole(item: TabItem): void {
  // These four are always the host's, so they need no marker, and a plain tab gets none.
  setAttributes(item, { role: null, 'aria-selected': null, tabindex: null, 'data-link': null });
  addAttributes(item, { 'aria-disabled': null, 'aria-description': null, 'aria-busy': null });
  setControls(item, null);
}

/** Keeps the items' ARIA attributes and the one tab stop. A switch touches two items. */
export class TabRoles {
  focused?: ItemTab;
  /** The tabs in an open menu, where they are menu items. Whoever sets this calls `describe`. */
  inMenu?: ReadonlySet<ItemTab>;

  readonly #core: Core;
  #described: readonly ItemTab[] = [];
  #inBar: readonly ItemTab[] = [];
  #selected?: ItemTab;
  #stop?: ItemTab;
  #mode?: Mode;

  constructor(core: Core) {
    this.#core = core;
    const { host } = core;
    listenInside(host, ['focusin'], () => this.noteFocus());
    // Focus also leaves when its tab is removed or moved; the update that follows brings it back.
    listenInside(host, ['focusout'], () =>
      queueMicrotask(() => {
        core.children.sync();
        if (!host.isUpdatePending) this.noteFocus();
      }),
    );
  }

  update(): void {
    const { host, mode, tabs, strip, view } = this.#core;
    const focused = this.focused;
    const isSameKind = mode === this.#mode;
    if (isSameKind && tabs.shown === this.#described && strip.tabs === this.#inBar) {
      return this.noteFocus();
    }

    const kept = new Set(isSameKind ? tabs.shown.map((tab) => tab.item) : []);
    const described = this.#mode
      ? this.#described
      : tabs.all.filter(({ item }) => item.matches(DESCRIBED));
    this.#mode = mode;
    for (const { item } of described) {
      // An item that moved to another host is that host's to describe.
      const isOurs = (hostOf(item) ?? host) === host;
      if (isOurs && !kept.has(item)) clearRole(item);
    }
    this.#described = tabs.shown;
    this.#inBar = strip.tabs;
    this.#selected = this.#stop = undefined;
    tabs.shown.forEach(this.describe);
    this.noteFocus();

    // The list holds the focus only while no tab can.
    const active = focusedNear(host);
    if (active === view.list || (focused && (isFocusLost(host) || active === focused.item))) {
      const same = strip.tabs.find((tab) => tab.value === focused?.value && !tab.disabled);
      focusInPlace((same ?? this.#stop)?.item ?? view.list);
    }
  }

  /** The tab stop is on the focused tab, else the selected one, else the first enabled one. */
  noteFocus(): void {
    const { host, tabs, strip, selection, selectedTab } = this.#core;
    const active = focusedNear(host);
    const tab = tabHolding(this.#core, active);
    const changed = [this.#selected, this.#stop];
    const isOnTab = tab && active === (tabLink(tab.item) ?? tab.item);
    this.focused = isOnTab && strip.tabs.includes(tab) ? tab : undefined;
    this.#selected = selectedTab;
    this.#stop =
      [this.focused, selection.isUnseen ? undefined : selectedTab].find(
        (each) => each && !each.disabled,
      ) ?? strip.tabs.find((each) => tabs.isSelectable(each.value));
    for (const each of [...changed, this.#selected, this.#stop]) if (each) this.describe(each);
  }

  describe = (tab: ItemTab): void => {
    const { item, disabled } = tab;
    const isSelected = item === this.#selected?.item;
    const roles = this.#mode?.roles;
    if (roles) return setAttributes(item, roles.item(isSelected));
    const isMenuItem = this.inMenu?.has(tab);
    const tabindex = item === this.#stop?.item ? '0' : '-1';
    setAttributes(item, {
      role: isMenuItem ? 'menuitem' : 'tab',
      'aria-selected': isMenuItem ? null : `${isSelected}`,
      tabindex: disabled ? null : tabindex,
    });
    addAttributes(item, {
      'aria-disabled': disabled ? 'true' : null,
      'aria-description': descriptionOf(item, this.#core.host.labels, isMenuItem),
    });
  };
}
