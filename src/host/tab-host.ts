import {
  html,
  isServer,
  LitElement,
  render,
  unsafeCSS,
  type CSSResultGroup,
  type CSSResultOrNative,
} from 'lit';
import { barStyles } from '../core/bar/bar.styles.js';
import { renderBar } from '../core/bar/bar.template.js';
import { indicatorStyles } from '../core/bar/indicator.styles.js';
import { tablistStyles } from '../core/bar/tablist.styles.js';
import { Core } from '../core/core.js';
import type {
  TabActivation,
  TabIndicator,
  TabJustify,
  TabOverflow,
  TabPlacement,
  TabPrint,
  TabScroller,
  TabTransition,
} from '../core/keywords.js';
import { modulesOf, type TabModule } from '../core/module.js';
import { property } from '../dom/property.js';
import { count, flag, keyword, text } from '../dom/reflected.js';
import { createRootInOtherDocument, restyle, withStyles } from '../dom/styles.js';
import { afterTask } from '../dom/timing.js';
import { warn } from '../dom/warn.js';
import { itemChanged } from '../item/protocol.js';
import type { TabItem } from '../item/tab-item.js';
import type { TabLabels } from '../model/labels.js';
import { valuesOf } from '../model/tab.js';
import { hostStyles } from './tab-host.styles.js';

/**
 * A bar of `<tab-item>` children and their panels. A panel is any other child whose `slot` is a
 * tab's value, and gets `tab-show` and `tab-hide`.
 *
 * @tag tab-host
 *
 * @slot - The `<tab-item>` elements, or elements that hold them. With `navigation`, any other child here is the outlet.
 * @slot bar-start - Extra controls before the tabs.
 * @slot bar-end - Extra controls after the tabs.
 * @slot bar-action - A raised button.
 * @slot bar-menu - Buttons that pop up from the raised button.
 * @slot bar-accessory - Content beside the bar that outlives switches, such as a player.
 * @slot no-tabs - Shown when no tab is.
 *
 * @fires {TabSelectEvent} tab-select - Before the user changes the selection. Cancelable, and `waitUntil()` holds it.
 * @fires {TabChangeEvent} tab-change - After any change that the page didn't make by setting `value`.
 * @fires {TabReselectEvent} tab-reselect - The selected tab is activated again. Cancelable.
 * @fires {TabNavigateEvent} tab-navigate - With `remember`, in place of following a link. Cancel it to call your router.
 * @fires {TabReorderEvent} tab-reorder - The user finished a move, before it applies. Cancelable.
 * @fires {TabToggleEvent} tab-toggle - The user shows or hides a tab. Cancelable.
 * @fires {TabCloseEvent} tab-close - The user asks to close a tab; the page removes it.
 * @fires {TabAttachEvent} tab-attach - A panel is slotted.
 * @fires {TabDetachEvent} tab-detach - A panel is evicted or released.
 *
 * @csspart bar - The whole bar.
 * @csspart tablist - The scrolling list of tabs.
 * @csspart indicator - The one indicator that all tabs share.
 * @csspart scroll-button - Each button that scrolls the list.
 * @csspart section - A section's heading, or its divider in a row.
 * @csspart panel - The box around each attached panel.
 * @csspart more-button - The More button.
 * @csspart more-badge - The dot on the More button while a tab in its menu has a badge.
 * @csspart accessory - The box around `bar-accessory`.
 * @csspart edit-button - The Edit button, in the bar or in the More menu.
 * @csspart menu - The More menu.
 * @csspart editor - The Edit dialog.
 *
 * @cssprop --tab-accent - The brand colour: indicator, selected tab, focus ring, action button.
 * @cssprop --tab-on-accent - Text and icons on the accent colour.
 * @cssprop --tab-color - Tabs that aren't selected.
 * @cssprop --tab-selected-color - The selected tab.
 * @cssprop --tab-height - A tab's least height.
 * @cssprop --tab-padding - One length: the space on each side of a tab's content.
 * @cssprop --tab-min-width - The least width of a tab.
 * @cssprop --tab-font-size - The size of the bar's text.
 * @cssprop --tab-gap - One length: the space between tabs.
 * @cssprop --tab-radius - The corner radius of a tab and of the pill.
 * @cssprop --tab-shadow - The `box-shadow` of each tab in the bar, such as a divider.
 * @cssprop --tab-icon-size - An icon's width and height.
 * @cssprop --tab-icon-gap - One length: the space between a tab's icon and its label.
 * @cssprop --tab-icon-position - `top` puts icons above their labels, in any bar.
 * @cssprop --tab-press-scale - How far a pressed tab's icon shrinks; `1` turns that off.
 * @cssprop --tab-badge-background - A badge's background.
 * @cssprop --tab-badge-color - A badge's text.
 * @cssprop --tab-indicator-color - The indicator's colour.
 * @cssprop --tab-indicator-width - The line's length along its tab.
 * @cssprop --tab-indicator-thickness - The line's thickness.
 * @cssprop --tab-indicator-inset - How far the pill stands in from its tab's edges.
 * @cssprop --tab-indicator-z-index - `-1` puts the indicator behind the tabs, where it slides as a pill does.
 * @cssprop --tab-indicator-glow - The blur radius of a glow around the line or dot.
 * @cssprop --tab-bar-background - The bar's background.
 * @cssprop --tab-bar-border-color - The hairline, and dividers between sections.
 * @cssprop --tab-bar-margin - One length: the space around a floating bar.
 * @cssprop --tab-bar-padding - One length: the space inside the bar.
 * @cssprop --tab-bar-radius - The bar's corner radius.
 * @cssprop --tab-bar-shadow - The bar's `box-shadow`, which replaces the hairline.
 * @cssprop --tab-bar-width - The width of a side bar.
 * @cssprop --tab-bar-top - How far from the top edge a `sticky` bar stops.
 * @cssprop --tab-bar-z-index - The stacking level of a bar that content scrolls under; 10 by default.
 * @cssprop --tab-bar-overlap - Set by the host, for its content: how much of the window's foot a bottom bar covers, else `0px`.
 * @cssprop --tab-panel-gap - The space between the bar and a panel that scrolls with the page.
 * @cssprop --tab-surface - The background of menus and the dialog.
 * @cssprop --tab-on-surface - Text in menus and the dialog. By default it is legible on `--tab-surface`.
 *
 * @cssstate minimized - The bar has shrunk to the selected tab.
 */
export class TabHost extends LitElement {
  static override styles: CSSResultGroup = [hostStyles, barStyles, tablistStyles, indicatorStyles];

  /** The modules that hosts of this class have, from `tab-host/modules`. Their order doesn't matter. */
  static modules: readonly TabModule[] = [];

  /**
   * The modules that an entry gives every host, whatever `modules` lists.
   * @internal
   */
  static builtInModules: readonly TabModule[] = [];

  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  /**
   * Lit's server renderer skips a class whose flag is false. It has to skip hosts, because a
   * declarative shadow root can't have manual slot assignment.
   * @internal
   */
  static override _$litElement$ = !isServer;

  /** @internal */
  static override get observedAttributes(): string[] {
    // `customElements.define()` reads this getter just before it upgrades the page's hosts.
    for (const module of modulesOf(this)) module.beforeDefine?.();
    return [...super.observedAttributes, 'aria-label', 'aria-labelledby'];
  }

  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
    // One sheet for all, because each adopted sheet adds to the cost of every host.
    const added = unsafeCSS(
      modulesOf(this)
        .flatMap((module) => module.styles ?? [])
        .join(''),
    );
    // The modules' styles go after `tablistStyles`. The pill's rules in `indicatorStyles` then come
    // later, and override a module's rules for a side bar.
    return withStyles(super.finalizeStyles(styles), [added], tablistStyles);
  }

  /** The accessible name of the tab list. The host's `aria-label` or `aria-labelledby` does as well. */
  @property() @text label!: string;

  /**
   * How many panels stay attached: at least 1, or `Infinity`.
   * @default 5
   */
  @property({ attribute: 'max-panels' }) @count(5) maxPanels!: number;

  /**
   * With `manual`, arrows move focus only, and Enter or Space selects.
   * @default 'auto'
   */
  @property() @keyword(['auto', 'manual']) activation!: TabActivation;

  /**
   * Where the bar is. `adaptive` is `bottom` while the host is under 640px wide, else `start`.
   * @default 'top'
   */
  @property({ module: 'placement' })
  @keyword(['top', 'bottom', 'start', 'end', 'adaptive'])
  placement!: TabPlacement;

  /**
   * With `panel`, the host fills its height and each panel scrolls inside it: the default for
   * `bottom` and `adaptive`, except with `navigation`. With `page` it grows with the selected panel.
   */
  @property({ module: 'scroller' })
  @keyword(
    ['page', 'panel'],
    (host: TabHost) =>
      !host.#core.mode.outlet && ['bottom', 'adaptive'].includes(host.placement) && 'panel',
  )
  scroller!: TabScroller;

  /** How tabs that fit share the bar. The default is `stretch` at the bottom, else `start`. */
  @property()
  @keyword(
    ['start', 'center', 'end', 'stretch'],
    (host: TabHost) => host.#core.placement.side === 'bottom' && 'stretch',
  )
  justify!: TabJustify;

  /**
   * What marks the selected tab.
   * @default 'line'
   */
  @property() @keyword(['line', 'pill', 'dot', 'none']) indicator!: TabIndicator;

  /**
   * How a panel comes in. `slide` follows the direction of travel.
   * @default 'none'
   */
  @property({ module: 'transition' })
  @keyword(['none', 'fade', 'slide'])
  transition!: TabTransition;

  /**
   * With `more`, tabs that don't fit go to a More menu.
   * @default 'scroll'
   */
  @property({ module: 'more' }) @keyword(['scroll', 'more']) overflow!: TabOverflow;

  /**
   * With `overflow="more"`: the most places in the bar, More included.
   * @default Infinity
   */
  @property({ attribute: 'max-tabs', module: 'more' }) @count(Infinity) maxTabs!: number;

  /** Users reorder tabs by drag or keyboard. */
  @property({ module: 'reorder' }) @flag reorderable!: boolean;

  /** Adds Edit: a dialog to show, hide, move and reset tabs. */
  @property({ module: 'edit' }) @flag customizable!: boolean;

  /** The key under which selection, order and hidden tabs are saved. */
  @property({ module: 'persist' }) @text persist!: string;

  /** The query parameter that mirrors the selection. */
  @property({ attribute: 'url-param', module: 'urlParam' }) @text urlParam!: string;

  /** Each tab holds a link, and the selection follows the URL. */
  @property({ module: 'navigation' }) @flag navigation!: boolean;

  /** With `navigation`: each tab returns to its last URL, and to the scroll position there. */
  @property({ module: 'navigation' }) @flag remember!: boolean;

  /** Hosts in one document with the same key follow the user's choice. */
  @property({ module: 'sync' }) @text sync!: string;

  /** A top bar sticks while its panel scrolls by. */
  @property({ module: 'sticky' }) @flag sticky!: boolean;

  /** A bottom bar shrinks to the selected tab while the user scrolls down. */
  @property({ module: 'minimize' }) @flag minimize!: boolean;

  /**
   * With `all`, every enabled tab's panel prints, under its label.
   * @default 'selected'
   */
  @property({ module: 'print' }) @keyword(['selected', 'all']) print!: TabPrint;

  /** The panel follows a sideways touch, and gives way to its neighbour. */
  @property({ module: 'swipe' }) @flag swipe!: boolean;

  /** A short vibration on selection and pick-up, where the device can. */
  @property({ module: 'haptics' }) @flag haptics!: boolean;

  /** Hides the bar, as on a detail screen. Panels keep their state. */
  @property({ attribute: 'bar-hidden' }) @flag barHidden!: boolean;

  readonly #core: Core = new Core(this, modulesOf(this.constructor as typeof TabHost), () =>
    this.performUpdate(),
  );
  /**
   * Guards against an update inside an update. Stamping a template runs the page's code, which may
   * click a tab.
   */
  #isUpdating = false;

  /** The selected tab's value. Defaults to the first enabled tab. Not reflected. */
  @property()
  get value(): string {
    return this.#core.selection.value;
  }
  set value(value: string | number | null | undefined) {
    this.#core.selection.request(`${value ?? ''}`);
    this.#core.emit('set');
  }

  /** All values in display order. When set, unknown values are ignored and unlisted tabs keep their place. */
  @property({ attribute: false })
  get order(): string[] {
    return valuesOf(this.#currentTabs.all);
  }
  set order(values: readonly string[] | null | undefined) {
    this.#currentTabs.setOrder(this.#toValues('order', values) ?? []);
  }

  /** The values of the tabs that the user has hidden. */
  @property({ attribute: false })
  get hiddenTabs(): string[] {
    const { all, userHidden } = this.#currentTabs;
    return valuesOf(all.filter((tab) => !tab.fixed && userHidden.has(tab.value)));
  }
  set hiddenTabs(values: readonly string[] | null | undefined) {
    const tabs = this.#currentTabs;
    tabs.setHidden(this.#toValues('hiddenTabs', values) ?? tabs.userHidden);
  }

  /** Every string that the elements show or announce. Set any of them; the rest follow `lang`. */
  @property({ attribute: false })
  get labels(): TabLabels {
    return this.#core.wording.labels;
  }
  set labels(labels: Partial<TabLabels> | null | undefined) {
    this.#core.wording.setOwn(labels);
  }

  /** The selected `<tab-item>`, or `null`. */
  get selectedItem(): TabItem | null {
    return this.#currentTabs.byValue.get(this.value)?.item ?? null;
  }

  /** The values whose panels are slotted now. */
  get attached(): string[] {
    return this.#core.cache.attached;
  }

  /** `attached`, plus evicted panels that the user has edited: what a framework keeps rendered. */
  get alive(): string[] {
    this.#readChildren();
    return this.#core.cache.alive;
  }

  /** Frees a panel now, edited or not, unless it is selected. */
  release(value: string | number): void {
    const { cache, panels } = this.#core;
    const name = `${value}`;
    if (name === this.value || !cache.release(name)) return;
    panels.forget(name);
    this.requestUpdate();
  }

  /** Returns to the page's own order and visibility, and forgets what was saved or remembered. */
  reset(): void {
    this.#core.tabs.restore([], []);
    this.#core.emit('reset');
    this.requestUpdate();
  }

  /** @internal */
  [itemChanged](mustBeFound?: boolean): void {
    const { children } = this.#core;
    if (mustBeFound) children.search?.searchAgain();
    children.invalidate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Under `defer-hydration` there is no root yet.
    if (this.hasUpdated || !this.renderRoot) return;
    // Render now, and slot the likely panel. Its content connects before the first update, and may
    // measure itself.
    render(this.render(), this.renderRoot, this.renderOptions);
    this.#core.findView();
    for (const child of this.children) this.#core.panels.admit(child);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name.startsWith('aria-')) this.requestUpdate();
  }

  /**
   * Frameworks insert a panel with this method or `appendChild`. Its content connects before any
   * MutationObserver runs, and may measure itself, so the panel is slotted first.
   * @internal
   */
  override insertBefore<Child extends Node>(child: Child, before: Node | null): Child {
    if (this.hasUpdated) this.#core.panels.admit(child);
    return super.insertBefore(child, before);
  }

  /** @internal */
  override appendChild<Child extends Node>(child: Child): Child {
    if (this.hasUpdated) this.#core.panels.admit(child);
    return super.appendChild(child);
  }

  /** @internal */
  adoptedCallback(): void {
    restyle(this);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return createRootInOtherDocument(this) ?? super.createRenderRoot();
  }

  protected override async scheduleUpdate(): Promise<void> {
    const { children, cache, tabs } = this.#core;
    // Wait one microtask. Items apply properties that were set before their upgrade in their own
    // first update.
    await Promise.resolve();
    children.sync();
    // A framework may remove a tab and add it back in one task. Wait, so that its panel survives.
    const lacksTab = cache.alive.some((value) => !tabs.byValue.has(value));
    if (children.areArriving || children.awaitsWrappers || lacksTab) await afterTask();
    this.performUpdate();
  }

  protected override performUpdate(): void {
    if (this.#isUpdating || !this.isUpdatePending) return;
    this.#isUpdating = true;
    try {
      super.performUpdate();
    } finally {
      this.#isUpdating = false;
    }
    this.#core.notices.send();
  }

  protected override shouldUpdate(): boolean {
    return this.isConnected;
  }

  protected override render(): unknown {
    const { placement } = this.#core;
    return html`
      <div class="probe" data-view="probe"></div>
      <div class="layout ${placement.classes}">
        ${renderBar(this.#core)}
        <div class="panels" data-view="panels"></div>
      </div>
    `;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const requests = (): Promise<void>[] => [
      ...(this.#core.modules.loading?.pending.values() ?? []),
    ];
    // An event handler, or a part that has just loaded, may have started another update.
    do await Promise.all([super.getUpdateComplete(), ...requests()]);
    while (this.isUpdatePending || requests().length);
    return true;
  }

  /** The model's tabs, with children that changed since the last update. */
  get #currentTabs(): Core['tabs'] {
    this.#readChildren();
    return this.#core.tabs;
  }

  #readChildren(): void {
    if (this.hasUpdated) this.#core.children.sync();
  }

  #toValues(name: string, values: unknown): string[] | undefined {
    const list = values ?? [];
    if (Array.isArray(list)) return list.map(String);
    warn(this, `${name} must be an array of tab values.`);
    return undefined;
  }
}
