import { html, nothing, type ReactiveController } from 'lit';
import { focusInPlace } from '../dom/focus.js';
import { icon } from '../dom/icon.js';
import { SizeWatcher } from '../dom/size-watcher.js';
import type { ItemTab } from '../host/children.js';
import type { Needs } from '../host/core.js';
import { addStyles } from '../host/feature-styles.js';
import { countFitting, splitAt } from '../model/fit.js';
import { overflowStyles } from './overflow.styles.js';
import { renderRuns, runsOf } from './tab-strip.js';

const DOTS = 'M5 12h.01M12 12h.01M19 12h.01';

type Parts = Needs<
  'features' | 'find' | 'placement' | 'selectedTab' | 'strip' | 'tabs' | 'updateNow'
>;
type Split = [bar: readonly ItemTab[], menu: readonly ItemTab[]];

/** With `overflow="more"`: decides how many tabs the bar holds, and shows the More button. */
export default class Overflow implements ReactiveController {
  readonly #core: Parts;
  readonly #watcher: SizeWatcher;
  #count = Infinity;
  /** The Edit button leaves the bar when More arrives, so its size is kept from before. */
  #editSize = 0;

  constructor(core: Parts) {
    this.#core = core;
    this.#watcher = new SizeWatcher(core.host, this.#refit);
    addStyles(core.host, overflowStyles);
    core.host.addController(this);
  }

  /** Without its menu, More would put tabs out of reach; the bar scrolls instead. */
  get #isOn(): boolean {
    const { host, features } = this.#core;
    return host.overflow === 'more' && !features.failed.has('moreMenu');
  }

  get #isMenuOpen(): boolean {
    return !!this.#core.features.ready.moreMenu?.isOpen;
  }

  split(): Split {
    const { tabs, selectedTab } = this.#core;
    return splitAt(tabs.shown, this.#isOn ? this.#count : Infinity, selectedTab);
  }

  renderSpare(): unknown {
    const tabs = this.#isMenuOpen ? [] : this.#core.strip.overflowing;
    return html`<div class="spare"><div>${renderRuns(runsOf(tabs))}</div></div>`;
  }

  renderMore(): unknown {
    const { host, features, strip } = this.#core;
    if (!this.#isOn) return nothing;
    return html`
      <button
        part="more-button"
        class="button"
        aria-haspopup="menu"
        aria-expanded=${this.#isMenuOpen}
        ?hidden=${!strip.overflowing.length}
        @click=${() => features.use('moreMenu', (menu) => menu.toggle())}
        @keydown=${this.#openByArrow}
      >
        ${icon(DOTS)}<span>${host.labels.more}</span>
      </button>
      ${features.ready.moreMenu?.render()}
    `;
  }

  hostUpdated(): void {
    const { find, strip } = this.#core;
    const bar = find('[part=bar]');
    bar.toggleAttribute('data-overflows', strip.overflowing.length > 0);
    bar.style.setProperty('--_places', `${strip.tabs.length}`);
    const boxes = ['.probe', '[part=bar]', '.viewport', '.track', '.spare > div'].map(find);
    // Stretched tabs can change among themselves while every box keeps its size.
    const items = this.#isOn ? strip.tabs.map((tab) => tab.item) : [];
    this.#watcher.watch(this.#isOn ? [...boxes, ...items] : []);
    // After the items' own updates, and before the paint.
    queueMicrotask(this.#refit);
  }

  #openByArrow = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    this.#core.features.use('moreMenu', (menu) => menu.open(event.key === 'ArrowUp' ? -1 : 0));
  };

  #refit = (): void => {
    const { host, find, strip, tabs, updateNow } = this.#core;
    // Tabs in the open menu have the menu's sizes; the bar is fitted again when it closes.
    if (!this.#isOn || this.#isMenuOpen || !host.isConnected || host.isUpdatePending) return;
    const count = this.#measureCount();
    this.#count = count < tabs.shown.length ? count : Infinity;
    if (count === strip.tabs.length) return;
    const more = find('[part=more-button]');
    const hadFocus = more.matches(':focus');
    updateNow();
    if (hadFocus && more.hidden) focusInPlace(this.#core.selectedTab?.item);
  };

  /** Always measures with every tab in the bar, so that the result can't depend on the last one. */
  #measureCount(): number {
    const { host, find, placement, selectedTab, tabs } = this.#core;
    const bar = find('[part=bar]');
    const sizeOf = (element: Element | null | undefined, withMargins = true): number =>
      element ? outerSize(element, placement.isColumn, withMargins) : 0;

    bar.toggleAttribute('data-measuring', true);
    const headings = [...bar.querySelectorAll('.track [part=section]')];
    const headingSize = (section?: string): number =>
      sizeOf(headings.findLast((heading) => heading.textContent === section));
    const sizes = tabs.shown.map(({ item, section }, index) => {
      const opensSection = section !== (tabs.shown[index - 1]?.section ?? '');
      const isDrawn = opensSection && (index > 0 || placement.isColumn);
      return sizeOf(item) + (isDrawn ? headingSize(section) : 0);
    });
    const selected = selectedTab ? tabs.shown.indexOf(selectedTab) : -1;
    const sharesHeading = tabs.shown[selected - 1]?.section === selectedTab?.section;
    const loanHeading = sharesHeading ? headingSize(selectedTab?.section) : 0;
    const edit = bar.querySelector(':scope > [part=edit-button]');
    if (edit || !host.customizable) this.#editSize = sizeOf(edit);
    const besideMore = sizeOf(find('.viewport')) + sizeOf(edit);
    const whole = besideMore + sizeOf(find('[part=more-button]'), false) - this.#editSize;
    const isRendered = bar.offsetWidth > 0;
    bar.toggleAttribute('data-measuring', false);

    const fit = (reserved: number): number =>
      countFitting(sizes, selected, {
        whole: isRendered ? whole : Infinity,
        besideMore: isRendered ? besideMore - reserved : Infinity,
        places: host.maxTabs,
      });
    const count = fit(0);
    // A tab that comes from the menu brings its section's heading along.
    const bringsHeading =
      selected >= count && tabs.shown[count - 2]?.section !== selectedTab?.section;
    return bringsHeading ? fit(loanHeading) : count;
  }
}

/** Computed sizes are fractional, unlike offsets, and ignore transforms, unlike rectangles. */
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
