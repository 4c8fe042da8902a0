import { html, nothing, type ReactiveController } from 'lit';
import { PENCIL } from '../bar/bar.template.js';
import { tabHolding } from '../bar/input.js';
import { renderHeading, runsOf, type Run } from '../bar/tab-strip.js';
import { focusInPlace } from '../dom/focus.js';
import { icon } from '../dom/icon.js';
import { animate } from '../dom/motion.js';
import type { Needs } from '../host/core.js';
import { addStyles } from '../host/feature-styles.js';
import { plainName } from '../item/protocol.js';
import type { TabItem } from '../item/tab-item.js';
import { menuStyles } from './menu.styles.js';
import { placementFor } from './placement-for.js';
import { Popup } from './popup.js';

type Parts = Needs<
  | 'features'
  | 'find'
  | 'flush'
  | 'placement'
  | 'roles'
  | 'selectedTab'
  | 'strip'
  | 'tabs'
  | 'updateNow'
>;

/** The More menu. The overflowing items themselves are slotted into it while it is open. */
export default class MoreMenu implements ReactiveController {
  isOpen = false;

  readonly #core: Parts;
  #popup?: Popup;
  #focusedIndex = 0;

  constructor(core: Parts) {
    this.#core = core;
    const { host } = core;
    addStyles(host, menuStyles);
    host.addController(this);
    // These run after the host's own listeners, which have selected the tab unless it was vetoed.
    host.addEventListener('click', (event) => this.#closeAfterChoice(event));
    host.addEventListener('keydown', (event) => {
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
    const { host, find, updateNow } = this.#core;
    if (!this.isOpen) {
      this.isOpen = true;
      updateNow();
      if (!this.isOpen || !host.isConnected) return this.#close(false);
      const menu = find('[part=menu]');
      this.#popup = new Popup({
        menu,
        button: find('[part=more-button]'),
        placement: placementFor(this.#core, true),
        gap: 6,
        entries: () => this.#entries,
        nameOf: (entry) => (plainName in entry ? (entry as TabItem)[plainName] : host.labels.edit),
        onDismiss: (returnsFocus) => this.#close(returnsFocus),
      });
      animate(menu, { opacity: [0, 1] }, 140);
    }
    this.#popup?.focus(focusIndex);
  }

  render(): unknown {
    const { host, strip } = this.#core;
    if (!this.isOpen) return nothing;
    return html`
      <div
        part="menu"
        role="menu"
        popover="manual"
        tabindex="0"
        aria-label=${host.labels.more}
        @focusin=${this.#noteFocus}
      >
        ${runsOf(strip.overflowing).map(renderGroup)}
        ${
          host.customizable
            ? html`<hr />
                <button
                  part="edit-button"
                  class="button"
                  role="menuitem"
                  tabindex="-1"
                  aria-haspopup="dialog"
                  @click=${this.#edit}
                >
                  ${icon(PENCIL)}${host.labels.edit}
                </button>`
            : nothing
        }
      </div>
    `;
  }

  hostUpdate(): void {
    const { host, selectedTab, strip } = this.#core;
    if (!this.isOpen || (strip.overflowing.length && !host.barHidden)) return;
    this.#close(false);
    // The More button is about to go as well.
    focusInPlace(selectedTab?.item);
  }

  hostUpdated(): void {
    const { find, roles, strip } = this.#core;
    roles.setMenuItems(this.isOpen ? strip.overflowing.map((tab) => tab.item) : []);
    // The focused item may have been closed, or selected by a script and so gone to the bar.
    if (this.#popup && !find('[part=menu]').matches(':focus-within') && document.hasFocus()) {
      this.#popup.focus(Math.min(this.#focusedIndex, this.#entries.length - 1));
    }
  }

  hostDisconnected(): void {
    this.#close(false);
  }

  get #entries(): HTMLElement[] {
    const { find, strip } = this.#core;
    const items = strip.overflowing.filter((tab) => !tab.disabled).map((tab) => tab.item);
    return [...items, ...find('[part=menu]').querySelectorAll('button')];
  }

  #noteFocus = ({ target }: Event): void => {
    this.#focusedIndex = Math.max(this.#entries.indexOf(target as HTMLElement), 0);
  };

  #edit = (): void => {
    this.#close(true);
    this.#core.features.use('editor', (editor) => editor.open());
  };

  #closeAfterChoice(event: Event): void {
    const tab = tabHolding(this.#core, event.target);
    if (!this.isOpen || !tab || tab.disabled) return;
    const isSelected = tab === this.#core.selectedTab;
    this.#close(!isSelected);
    this.#core.flush();
    if (isSelected) focusInPlace(tab.item);
  }

  #close(returnsFocus: boolean): void {
    const { host, find } = this.#core;
    this.isOpen = false;
    this.#popup?.close();
    this.#popup = undefined;
    if (returnsFocus) focusInPlace(find('[part=more-button]'));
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
