import { html, nothing } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { renderHeading, runsOf, type Run } from '../../core/bar/tab-strip.js';
import type { Core } from '../../core/core.js';
import { tabHolding, tabOf } from '../../core/item-tab.js';
import type { BarPlace, Part } from '../../core/module.js';
import { focusedNear, focusInPlace, isFocusLost } from '../../dom/focus.js';
import { icon } from '../../dom/icon.js';
import { animate } from '../../dom/motion.js';
import { tabLink } from '../../item/content.js';
import { plainName } from '../../item/protocol.js';
import type { TabItem } from '../../item/tab-item.js';
import { dropFurtherClicks } from '../shared/popup/further-clicks.js';
import { placementFor } from '../shared/popup/placement-for.js';
import { Popup } from '../shared/popup/popup.js';
import { popupStyles } from '../shared/popup/popup.styles.js';
import type { EditCommand } from '../shared/shared-state.js';
import { styleItem } from '../shared/style-item.js';
import { menuItemStyles, moreMenuStyles } from './more-menu.styles.js';
import { repeatFocus } from './repeat-focus.js';

/** The More menu. The overflowing items themselves are slotted into it while it is open. */
export default class MoreMenu implements Part {
  static styles = [popupStyles, moreMenuStyles];

  isOpen = false;

  readonly #core: Core;
  readonly #menu = createRef<HTMLElement>();
  readonly #editButton = createRef<HTMLElement>();
  #popup?: Popup;
  #focusedIndex = 0;

  constructor(core: Core) {
    this.#core = core;
    const { host } = core;
    // The menu closes if the page moves the focus out of it, but not in the middle of a choice.
    host.addEventListener('focusout', () =>
      setTimeout(() => this.#popup && this.#hasPageTakenFocus && this.#close(false)),
    );
    // These run after the host's own listeners, which have selected the tab unless it was vetoed.
    host.addEventListener('click', (event) => this.#closeAfterChoice(event));
    // If the page refuses or delays a link's click, the host stops that click while capturing, and
    // the listener above never gets it.
    host.addEventListener(
      'click',
      (event) => event.cancelBubble && this.#closeAfterChoice(event),
      true,
    );
    host.addEventListener('keydown', (event) => {
      // Enter on a link fires a click next. Closing the menu now would lose that click.
      if (event.key === 'Enter' && !event.defaultPrevented) return;
      if (event.key === 'Enter' || (event.key === ' ' && !this.#popup?.isTyping(event))) {
        this.#closeAfterChoice(event);
      }
    });
  }

  toggle(): void {
    if (this.isOpen) this.#close(true);
    else this.open(0);
  }

  open(focusIndex: number): void {
    const { host, shared, updateNow } = this.#core;
    if (!this.isOpen) {
      this.isOpen = true;
      updateNow();
      if (!this.isOpen || !host.isConnected) return this.#close(false);
      const menu = this.#menu.value as HTMLElement;
      this.#popup = new Popup({
        menu,
        button: shared.moreButton as HTMLElement,
        placement: placementFor(this.#core, true),
        gap: 6,
        entries: () => this.#entries,
        nameOf: (entry) =>
          plainName in entry ? (entry as TabItem)[plainName] : entry.textContent.trim(),
        onDismiss: (returnsFocus) => this.#close(returnsFocus),
      });
      animate(menu, { opacity: [0, 1] }, 140);
    }
    this.#popup?.focus(focusIndex);
  }

  renderAt(place: BarPlace): unknown {
    const { host, shared, strip } = this.#core;
    if (place !== 'after-list' || !this.isOpen) return nothing;
    const command = shared.editCommand?.();
    for (const { item } of strip.overflowing) styleItem(item, menuItemStyles);
    return html`
      <div
        part="menu"
        role="menu"
        popover="manual"
        tabindex="0"
        aria-label=${host.labels.more}
        @focusin=${this.#noteFocus}
        ${ref(this.#menu)}
      >
        ${runsOf(strip.overflowing).map(renderGroup)}
        ${command ? this.#renderEditButton(command) : nothing}
      </div>
    `;
  }

  hostUpdate(): void {
    const { host, roles, selectedTab, strip } = this.#core;
    if (this.isOpen && (!strip.overflowing.length || host.barHidden)) {
      this.#close(false);
      // The More button goes in this update too, so it can't take the focus.
      focusInPlace(selectedTab?.item);
    }
    roles.inMenu = new Set(this.isOpen ? strip.overflowing : []);
  }

  hostUpdated(): void {
    const { roles, strip } = this.#core;
    strip.overflowing.forEach(roles.describe);
    // Keep the focus in the menu when the focused tab was closed, or a script selected it and so
    // moved it to the bar.
    if (
      this.#popup &&
      !this.#hasPageTakenFocus &&
      !this.#menu.value?.matches(':focus-within') &&
      this.#core.host.ownerDocument.hasFocus()
    ) {
      this.#popup.focus(Math.min(this.#focusedIndex, this.#entries.length - 1));
    }
  }

  hostDisconnected(): void {
    this.#close(false);
  }

  /** Whether the focus is on something other than a tab, the menu or one of the bar's buttons. */
  get #hasPageTakenFocus(): boolean {
    const { host, view } = this.#core;
    const focused = focusedNear(host);
    const item = tabHolding(this.#core, focused)?.item;
    const isOnTab = item && focused === (tabLink(item) ?? item);
    return !isOnTab && !view.bar.contains(focused) && !isFocusLost(host);
  }

  get #entries(): HTMLElement[] {
    const { strip, tabs } = this.#core;
    const items = strip.overflowing
      .filter((tab) => tabs.isSelectable(tab.value))
      .map((tab) => tab.item);
    const button = this.#editButton.value;
    return button ? [...items, button] : items;
  }

  #noteFocus = (event: Event): void => {
    this.#focusedIndex = Math.max(
      this.#entries.findIndex((entry) => event.composedPath().includes(entry)),
      0,
    );
  };

  #renderEditButton(command: EditCommand): unknown {
    const run = (click: Event): void => {
      dropFurtherClicks(click);
      this.#close(true);
      command.run();
    };
    return html`<hr />
      <button
        part="edit-button"
        class="button"
        role="menuitem"
        tabindex="-1"
        aria-haspopup="dialog"
        @click=${run}
        ${ref(this.#editButton)}
      >
        ${icon(command.icon)}${command.label}
      </button>`;
  }

  #closeAfterChoice(event: Event): void {
    const tab = tabOf(this.#core, event);
    if (!this.isOpen || !tab || tab.disabled) return;
    const isSelected = tab === this.#core.selectedTab;
    dropFurtherClicks(event);
    this.#close(!isSelected && !this.#hasPageTakenFocus);
    this.#core.flush();
    if (!isSelected || this.#hasPageTakenFocus) return;
    focusInPlace(tab.item);
    // Point Orca at the first other tab for a moment. Orca has moved there already, so says nothing
    // of it.
    const { host, strip } = this.#core;
    const first = strip.tabs.find((each) => each.item !== tab.item);
    void repeatFocus(tabLink(tab.item) ?? tab.item, first?.item ?? host);
  }

  #close(returnsFocus: boolean): void {
    const { host, shared } = this.#core;
    this.isOpen = false;
    this.#popup?.close();
    this.#popup = undefined;
    if (returnsFocus) focusInPlace(shared.moreButton);
    host.requestUpdate();
  }
}

function renderGroup({ section, items }: Run, index: number): unknown {
  return html`
    ${index && !section ? html`<hr />` : nothing}
    <div role=${section ? 'group' : 'none'} aria-label=${section || nothing}>
      ${section ? renderHeading(section) : nothing}
      <slot .content=${items}></slot>
    </div>
  `;
}
