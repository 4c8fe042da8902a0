import { html, isServer, LitElement, nothing, type CSSResultGroup } from 'lit';
import { addAttributes, pageAttribute } from '../dom/added-attributes.js';
import { isElement } from '../dom/flat-tree.js';
import { icon } from '../dom/icon.js';
import { animate } from '../dom/motion.js';
import { property } from '../dom/property.js';
import { flag, reflected, text } from '../dom/reflected.js';
import { createRootInOtherDocument, restyle } from '../dom/styles.js';
import { DEFAULT_LABELS, type TabLabels } from '../model/labels.js';
import { accessibleName } from './accessible-name.js';
import { badgeText, isDot } from './badge.js';
import { contentOf, labelText, tabLink, watchContent, watchForwarded } from './content.js';
import { impliedValue } from './implied-value.js';
import { hostOf, itemChanged, itemHooks, joinHost, plainName, type ItemHost } from './protocol.js';
import { itemStyles } from './tab-item.styles.js';

const CROSS = 'M7 7l10 10M17 7 7 17';
// Every box has `role="none"`: Orca reads a tab as one thing only if it holds nothing but text.
const LABEL = html`<slot part="label" role="none"></slot>`;
/** With `tabindex="-1"` on the slot, Tab skips any link or field in a disabled tab's label. */
const DISABLED_LABEL = html`<span part="label" role="none"><slot tabindex="-1"></slot></span>`;

/**
 * Renders an icon-only tab's name, because Orca reads a named custom element with no content as an
 * image. The text prevents that in Firefox. Chromium doesn't expose the text, so the empty group is
 * there too. With `isListed`, the More menu shows the text.
 */
const renderName = (name: string, isListed: boolean): unknown =>
  html`<span role="group"></span
    ><span class="name" role="none" ?data-listed=${isListed}>${name}</span>`;

/**
 * One button in the bar of a `<tab-host>`. An icon-only tab takes its name from `aria-label`.
 *
 * @tag tab-item
 *
 * @slot - The label: any markup.
 * @slot icon - The icon.
 * @slot selected-icon - Replaces the icon while the tab is selected.
 *
 * @csspart icon - The box around the icon.
 * @csspart label - The box around the label.
 * @csspart badge - The badge.
 * @csspart close - The close mark.
 */
export class TabItem extends LitElement {
  static override styles: CSSResultGroup = itemStyles;

  /**
   * Lit's server renderer renders only classes with this flag. On a server it is off, so the item's
   * markup is left as the page wrote it.
   *
   * @internal
   */
  static override _$litElement$ = !isServer;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label'];
  }

  /** The tab's identity. Defaults to its trimmed label text. */
  @property()
  @reflected((value, item) => value || impliedValue(item))
  value!: string;

  /** The user can't select or focus the tab. */
  @property() @flag disabled!: boolean;

  /** Once attached, the tab's panel is never evicted. */
  @property({ attribute: 'keep-alive' }) @flag keepAlive!: boolean;

  /** The panel attaches when the page is idle, if a place is free. */
  @property() @flag preload!: boolean;

  /** The user can't move or hide the tab, nor push it from its place. */
  @property() @flag fixed!: boolean;

  /** Shows a close mark. It, Delete and a middle click fire `tab-close` on the host. */
  @property() @flag closable!: boolean;

  /** A number or text. `0` and empty show nothing, `dot` shows a dot, and over 99 shows `99+`. */
  @property() @text badge!: string | number;

  /** Neighbours with the same section form a group. */
  @property() @text section!: string;

  /** With `navigation`: more paths that the tab owns, separated by spaces. */
  @property() @text match!: string;

  #renderedBadge?: string;
  /** The labels that the last render used, if any. The item renders again when they change. */
  #renderedLabels?: TabLabels;
  /** The host that has read this item as one of its tabs. */
  #host?: ItemHost;

  /** Whether this is the selected tab. To change it, set the host's `value`. */
  get selected(): boolean {
    return this.getAttribute('aria-selected') === 'true' || this.dataset.link === 'current';
  }

  /** @internal */
  get [plainName](): string {
    return accessibleName(this, pageAttribute(this, 'aria-label')) || labelText(this) || this.value;
  }

  get #labels(): TabLabels {
    return (this.#renderedLabels = (this.#host ?? hostOf(this))?.labels ?? DEFAULT_LABELS);
  }

  get #badgeText(): string {
    return this.badge ? badgeText(`${this.badge}`, this.#labels) : '';
  }

  /** @internal */
  override focus(options?: FocusOptions): void {
    const link = tabLink(this);
    if (link) link.focus(options);
    else super.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    watchContent(this, this);
    const host = hostOf(this);
    const isWrapped = host !== this.parentNode;
    host?.[itemChanged](isWrapped);
    if (isWrapped) itemHooks.checkPlace?.(this, () => !!this.#host);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#host?.[itemChanged]();
    this.#host = undefined;
  }

  /** @internal */
  [joinHost](host: ItemHost): void {
    // Tell the former host that it has lost this item. That happens when a component renders a host
    // of its own, and slots into it items that an outer host has already read.
    if (host !== this.#host) this.#host?.[itemChanged]();
    this.#host = host;
    if (this.#renderedLabels && this.#renderedLabels !== host.labels) super.requestUpdate();
  }

  /** @internal */
  adoptedCallback(): void {
    restyle(this);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return createRootInOtherDocument(this) ?? super.createRenderRoot();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'aria-label') this.requestUpdate();
  }

  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    // Lit's constructor calls this before the fields exist.
    if (#host in this) this.#host?.[itemChanged]();
  }

  protected override render(): unknown {
    this.#renderedLabels = undefined;
    const badge = this.#badgeText;
    const name = pageAttribute(this, 'aria-label');
    // `aria-label` replaces the content as the name, so the badge has to join it there.
    addAttributes(this, { 'aria-label': name && badge ? `${name} ${badge}` : null }, true);
    // Most tabs are text alone, and a bar may hold thousands.
    if (!this.firstElementChild && !badge && !this.closable) return LABEL;

    watchForwarded(this);
    const has = (slot: string): boolean => contentOf(this, slot).some(isElement);
    const swapsIcon = has('selected-icon');
    const hasMarkup = has('');
    const hasText = labelText(this);
    const rest = [
      hasMarkup && this.disabled ? DISABLED_LABEL : hasMarkup || hasText ? LABEL : nothing,
      hasText || !name ? nothing : renderName(name, !hasMarkup),
      badge
        ? html`<span part="badge" role="none" ?data-dot=${isDot(`${this.badge}`)}>${badge}</span>`
        : nothing,
      this.closable
        ? html`<span part="close" aria-hidden="true" title=${this.#labels.close}
            >${icon(CROSS)}</span
          >`
        : nothing,
    ];
    if (!swapsIcon && !has('icon')) return html`<span class="line" role="none">${rest}</span>`;
    return html`
      <span part="icon" aria-hidden="true" ?data-swaps=${swapsIcon}>
        <slot name="icon"></slot><slot name="selected-icon"></slot>
      </span>
      ${rest}
    `;
  }

  protected override updated(): void {
    if ((this.#renderedBadge ?? this.badge) !== this.badge) {
      const element = this.renderRoot.querySelector('[part=badge]');
      if (element) animate(element, { scale: [1, 1.4, 0.9, 1] }, 450, { easing: 'ease-out' });
    }
    this.#renderedBadge = `${this.badge}`;
  }
}
