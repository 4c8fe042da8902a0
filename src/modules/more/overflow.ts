import { html, nothing } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { headingsIn, renderRuns, runsOf } from '../../core/bar/tab-strip.js';
import type { Core } from '../../core/core.js';
import type { ItemTab } from '../../core/item-tab.js';
import type { BarPlace, Part, Split } from '../../core/module.js';
import { focusInPlace } from '../../dom/focus.js';
import { icon } from '../../dom/icon.js';
import { assign, fillSlots } from '../../dom/slots.js';
import { badgeText } from '../../item/badge.js';
import { editButtonIn } from '../shared/edit-button.js';
import { gapIn } from '../shared/gap.js';
import { SizeWatcher } from '../shared/size-watcher.js';
import { countFitting, splitAt } from './fit.js';
import { menuPart } from './menu-part.js';
import { overflowStyles } from './overflow.styles.js';
import type MoreMenu from './more-menu.js';

const DOTS = 'M5 12h.01M12 12h.01M19 12h.01';

/** With `overflow="more"`: decides how many tabs the bar holds, and shows the More button. */
export default class Overflow implements Part {
  static styles = [overflowStyles];

  readonly #core: Core;
  readonly #watcher: SizeWatcher;
  readonly #offscreenTabs = createRef<HTMLElement>();
  #menu?: MoreMenu;
  #count = Infinity;
  /** The Edit button's size when it was last in the bar. While tabs overflow, it is in the menu. */
  #editSize = 0;
  #areOffscreenTabsUnslotted = false;

  constructor(core: Core) {
    this.#core = core;
    this.#watcher = new SizeWatcher(core.host, this.#refit);
  }

  /**
   * If the menu's code failed to load, the bar scrolls instead, so that every tab can be reached.
   */
  get #isOn(): boolean {
    const { host, modules, tabs } = this.#core;
    return (
      host.overflow === 'more' &&
      !tabs.hasSharedWrapper &&
      !modules.loading?.failed.has(menuPart.name)
    );
  }

  get #isMenuOpen(): boolean {
    return !!this.#menu?.isOpen;
  }

  split(shown: readonly ItemTab[]): Split {
    return splitAt(shown, this.#isOn ? this.#count : Infinity, this.#core.selectedTab);
  }

  renderAt(place: BarPlace): unknown {
    if (place === 'track') return this.#renderOffscreenTabs();
    return place === 'after-list' ? this.#renderButton() : nothing;
  }

  #renderOffscreenTabs(): unknown {
    const tabs = this.#isMenuOpen ? [] : this.#core.strip.overflowing;
    return html`<div class="spare">
      <div ${ref(this.#offscreenTabs)}>${renderRuns(runsOf(tabs))}</div>
    </div>`;
  }

  #renderButton(): unknown {
    const { host, strip, tabs } = this.#core;
    if (!this.#isOn) return nothing;
    const hasBadge = strip.overflowing.some(
      (tab) => badgeText(`${tab.item.badge}`, host.labels) && !tabs.isUnseen(tab),
    );
    return html`
      <button
        part="more-button"
        class="button"
        aria-haspopup="menu"
        aria-expanded=${this.#isMenuOpen}
        aria-description=${hasBadge ? host.labels.moreBadge : nothing}
        ?hidden=${!strip.overflowing.length}
        @click=${() => this.#useMenu((menu) => menu.toggle())}
        @keydown=${this.#openByArrow}
        @focus=${this.#unslotOffscreenTabs}
        @blur=${this.#reslotOffscreenTabs}
        ${ref(this.#shareButton)}
      >
        ${icon(DOTS)}<span>${host.labels.more}</span>${
          hasBadge ? html`<div part="more-badge"></div>` : nothing
        }
      </button>
    `;
  }

  hostUpdate(): void {
    this.#reslotOffscreenTabs();
  }

  hostUpdated(): void {
    const { view, strip } = this.#core;
    const { bar } = view;
    bar.toggleAttribute('data-overflows', strip.overflowing.length > 0);
    bar.style.setProperty('--_places', `${strip.tabs.length}`);
    const boxes = [
      view.probe,
      bar,
      view.viewport,
      view.track,
      this.#offscreenTabs.value as Element,
    ];
    // Watch the tabs too: in a stretched bar, their sizes can change while the bar's doesn't.
    const items = this.#isOn ? strip.tabs.map((tab) => tab.item) : [];
    this.#watcher.watch(this.#isOn ? [...boxes, ...items] : []);
    // Fit the bar after the items have rendered, and before the browser paints.
    queueMicrotask(this.#refit);
  }

  /**
   * Unslots the overflowing tabs while the More button has the keyboard's focus. Unless they leave
   * the accessibility tree before the menu opens, Orca in Chromium goes on calling them tabs.
   */
  #unslotOffscreenTabs = (): void => {
    if (!this.#core.shared.moreButton?.matches(':focus-visible')) return;
    this.#areOffscreenTabsUnslotted = true;
    for (const child of this.#offscreenTabs.value?.children ?? []) {
      if (child.localName === 'slot') assign(child as HTMLSlotElement);
    }
  };

  #reslotOffscreenTabs = (): void => {
    if (this.#areOffscreenTabsUnslotted && this.#offscreenTabs.value)
      fillSlots(this.#offscreenTabs.value);
    this.#areOffscreenTabsUnslotted = false;
  };

  #shareButton = (button?: Element): void => {
    this.#core.shared.moreButton = button as HTMLElement | undefined;
  };

  #useMenu(action: (menu: MoreMenu) => void): void {
    this.#core.modules.use(menuPart, (menu) => action((this.#menu = menu)));
  }

  #openByArrow = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    this.#useMenu((menu) => menu.open(event.key === 'ArrowUp' ? -1 : 0));
  };

  #refit = (): void => {
    const { host, shared, strip, tabs, updateNow } = this.#core;
    // Tabs in the open menu have the menu's sizes; the bar is fitted again when it closes.
    if (!this.#isOn || this.#isMenuOpen || !host.isConnected || host.isUpdatePending) return;
    this.#reslotOffscreenTabs();
    // A tab with `display: none` takes no room, and doesn't count towards `max-tabs`.
    const drawn = tabs.shown.filter(({ item, wrappers }) =>
      [item, ...wrappers].every((each) => getComputedStyle(each).display !== 'none'),
    );
    const fitting = this.#measureCount(drawn);
    const last = fitting < drawn.length ? drawn[fitting - 1] : undefined;
    const count = last ? tabs.shown.indexOf(last) + 1 : tabs.shown.length;
    this.#count = last ? count : Infinity;
    if (count === strip.tabs.length) return this.#unslotOffscreenTabs();
    const more = shared.moreButton;
    const hadFocus = more?.matches(':focus');
    updateNow();
    if (hadFocus && more?.hidden) focusInPlace(this.#core.selectedTab?.item);
  };

  /**
   * How many tabs fit. `data-measuring` lays every tab out in the bar, so that the result doesn't
   * depend on which tabs overflow now.
   */
  #measureCount(drawn: readonly ItemTab[]): number {
    const { host, view, placement, selectedTab, shared } = this.#core;
    const { bar } = view;
    const sizeOf = (element: Element | null | undefined, withMargins = true): number =>
      element ? outerSize(element, placement.isColumn, withMargins) : 0;

    bar.toggleAttribute('data-measuring', true);
    // Each size includes the gap after it. The last tab has no gap, so one is added to the room
    // too.
    const gap = gapIn(view);
    const headings = headingsIn(view.track);
    const headingSize = (section?: string): number =>
      sizeOf(headings.findLast((heading) => heading.textContent === section)) + gap;
    const sizes = drawn.map(({ item, section }, index) => {
      const opensSection = section !== (drawn[index - 1]?.section ?? '');
      const isDrawn = opensSection && (index > 0 || placement.isColumn);
      return sizeOf(item) + gap + (isDrawn ? headingSize(section) : 0);
    });
    const selected = selectedTab ? drawn.indexOf(selectedTab) : -1;
    const sharesHeading = drawn[selected - 1]?.section === selectedTab?.section;
    const selectedHeadingSize = sharesHeading ? headingSize(selectedTab?.section) : 0;
    const edit = editButtonIn(view);
    if (edit || !host.customizable) this.#editSize = sizeOf(edit);
    const besideMore = sizeOf(view.viewport) + sizeOf(edit) + gap;
    const more = sizeOf(shared.moreButton, false);
    const whole = besideMore + (more && more + gap) - this.#editSize;
    const barWidth = bar.offsetWidth;
    const isRendered = barWidth > 0;
    bar.toggleAttribute('data-measuring', false);

    const fit = (reserved: number): number =>
      countFitting(sizes, selected, {
        whole: isRendered ? whole : Infinity,
        besideMore: isRendered ? besideMore - reserved : Infinity,
        places: host.maxTabs,
      });
    const count = fit(0);
    const allowed = sizes.length > host.maxTabs ? sizes.slice(0, host.maxTabs - 1) : sizes;
    const isTooNarrow = !placement.isColumn && count < allowed.length;
    const wanted = allowed.reduce((sum, size) => sum + size, barWidth - besideMore);
    view.probe.style.setProperty('--_wanted', isTooNarrow ? `${Math.ceil(wanted)}px` : null);
    // A selected tab that would overflow takes the bar's last place. If the tab before it is in
    // another section, the selected tab's heading needs room too.
    const bringsHeading = selected >= count && drawn[count - 2]?.section !== selectedTab?.section;
    return bringsHeading ? fit(selectedHeadingSize) : count;
  }
}

/**
 * Uses computed styles, because `offsetWidth` is rounded and client rectangles include transforms.
 */
function outerSize(element: Element, isColumn: boolean, withMargins: boolean): number {
  const style = getComputedStyle(element);
  const [size, ...margins] = isColumn
    ? [style.height, style.marginTop, style.marginBottom]
    : [style.width, style.marginLeft, style.marginRight];
  return [size, ...(withMargins ? margins : [])].reduce(
    (sum, length) => sum + (parseFloat(length) || 0),
    0,
  );
}
