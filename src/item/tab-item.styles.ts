import { css } from 'lit';

/**
 * The `--_` properties come from the bar or menu that the item is slotted into. Spacing is on the
 * parts, because a page's reset of every element's padding would outrank `:host`.
 */
export const itemStyles = css`
  :host {
    display: flex;
    flex: var(--_flex, none);
    flex-direction: var(--_stack, row);
    align-items: center;
    justify-content: var(--_justify, center);
    box-sizing: border-box;
    max-width: var(--_max-width);
    min-height: var(--_height, 44px);
    border-radius: var(--_radius);
    box-shadow: var(--tab-shadow);
    color: var(--_muted);
    outline-offset: var(--_ring, -4px);
    white-space: var(--_wrap, nowrap);
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }

  :host([hidden]),
  ::slotted([hidden]) {
    display: none !important;
  }

  @media (hover: hover) {
    :host(:hover:not([disabled])) {
      color: var(--_ink);
    }
  }

  :host(:is([role][aria-selected='true'], [data-link='current'])) {
    color: var(--tab-selected-color, var(--_accent));
  }

  :host(:active:not([disabled])) {
    background: var(--_tint);
  }

  :host([disabled]) {
    opacity: 0.45;
    cursor: default;
  }

  :host(:focus-visible) {
    outline: 2px solid var(--_accent);
  }

  /* The whole tab is the link's hit area, and shows its focus. */
  :host([data-link]) ::slotted(a) {
    color: inherit !important;
    outline: 0 !important;
    text-decoration: none !important;
    cursor: inherit;
  }

  :host([data-link]) ::slotted(a)::after {
    content: '';
    position: absolute;
    inset: 0;
    z-index: 1;
    border-radius: var(--_radius);
    outline-offset: var(--_ring, -4px);
  }

  :host([data-link]) ::slotted(a:focus-visible)::after {
    outline: 2px solid var(--_accent);
  }

  /*
   * The wrapper of a tab that has no icon. Its label, badge and close mark stay side by side, even
   * in a bar that puts icons above labels.
   */
  .line {
    --_stack-gap: initial;
    --_gap: 0.5rem;
    --_corner: static;
    display: flex;
    flex: var(--_grow, 0) 1 auto;
    align-items: center;
    min-width: 0;
    max-width: 100%;
  }

  [part] {
    display: block;
    flex: none;
    box-sizing: border-box;
    margin-inline: var(--_padding);
  }

  [part] ~ [part] {
    margin-inline-start: calc(var(--_stack-gap, var(--_gap, 0.5rem)) - var(--_padding));
  }

  /*
   * --tab-min-width is applied to the first part. On the tab itself, it would let a stretched tab
   * shrink below its label.
   */
  [part]:first-child {
    min-width: calc(var(--_min-width, 44px) - 2 * var(--_padding));
  }

  [part='label'] {
    flex: var(--_grow, 0) 1 auto;
    min-width: 0;
    /* Without the spare quarter of a pixel, Firefox rounds this to just under the text's width. */
    max-width: calc(100% - 2 * var(--_padding) + 0.25px);
    padding-block: 2px;
    overflow-x: clip;
    text-align: var(--_text-align, center);
    text-overflow: ellipsis;
  }

  /*
   * A dot or a count that the page positions at the label's corner may show in the tab's padding.
   * Chromium applies the margin only if both axes are clipped.
   */
  @supports (overflow-clip-margin: 1em) {
    [part='label'] {
      overflow: clip;
      overflow-clip-margin: var(--_padding);
    }
  }

  [part='icon'] + [part='label'] {
    margin-inline-start: calc(
      var(--_stack-gap, var(--_icon-gap, var(--_gap, 0.5rem))) - var(--_padding)
    );
    font-size: var(--_caption);
  }

  .name {
    position: absolute;
    max-width: 0;
    overflow: clip;
  }

  @supports (-moz-appearance: none) {
    [role='group'] {
      display: none;
    }

    /*
     * Without this space, Firefox joins the label and the badge into one word in the tab's
     * accessible name.
     */
    [part='badge']::before {
      content: '' / ' ';
    }
  }

  [part='icon'],
  [part='close'] {
    display: grid;
    place-items: center;
  }

  .line,
  [part='icon'] {
    margin-block: var(--_around-icon);
  }

  [part='icon'] {
    font-size: var(--_icon-size);
    line-height: 1;
  }

  [name]::slotted(*) {
    display: grid;
    place-content: center;
    width: 1em;
    height: 1em;
  }

  :host(:not([aria-selected='true'], [data-link='current'])) [name='selected-icon'],
  :host(:is([aria-selected='true'], [data-link='current'])) [data-swaps] [name='icon'] {
    display: none;
  }

  [part='badge'] {
    min-width: 1.55em;
    padding: 0 0.42em;
    border-radius: 1rem;
    outline: 1px solid transparent;
    background: var(--tab-badge-background, #d92d20);
    color: var(--tab-badge-color, #fff);
    font-size: 0.6875rem;
    font-weight: 600;
    line-height: 1.55;
    text-align: center;
    white-space: nowrap;
  }

  [data-dot] {
    min-width: 0;
    padding: 4px;
    font-size: 0;
  }

  /*
   * Where the icon is above the label, the badge and the close mark are positioned against the tab.
   * So is a link's hit area.
   */
  :host(:is([closable], [badge], [data-link])) {
    position: relative;
  }

  [part='icon'] ~ [part='badge'] {
    position: var(--_corner);
    inset-block-start: 4px;
    inset-inline: calc(50% - 1px) 0;
    /* A long badge moves towards the start, to stay inside its tab. */
    justify-self: start;
    /*
     * Set only where the badge is over the icon. With max-content on a badge beside its label,
     * Firefox 128 counts the padding twice.
     */
    width: var(--_badge-width);
  }

  /*
   * In a bottom bar, a closable tab is wider, so that a tap on the icon doesn't hit the close mark.
   */
  :host([closable]) [part='icon'] {
    min-width: var(--_room-to-close);
  }

  [part='close'] {
    position: var(--_corner);
    inset-block-start: 2px;
    inset-inline-end: 0;
    z-index: 2;
    margin-inline-end: calc(var(--_padding) / 2);
    padding: 4px;
    border-radius: 50%;
    font-size: 16px;
  }

  [part='close']:hover {
    background: var(--_tint);
  }

  /* Only the icon shrinks: a transform on the label would lay out the whole bar at each press. */
  @media (prefers-reduced-motion: no-preference) {
    [part='icon'] {
      scale: 1;
      transition: scale 0.15s;
    }

    :host(:active:not([disabled])) [part='icon'] {
      scale: var(--tab-press-scale, 0.88);
    }
  }

  @media (forced-colors: active) {
    :host(:is([role][aria-selected='true'], [data-link='current'])) {
      color: Highlight;
      text-decoration: underline;
    }

    :host([disabled]) {
      color: GrayText;
      opacity: 1;
    }
  }
`;
