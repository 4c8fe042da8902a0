import { css } from 'lit';

/** `!important` keeps the button's shape when the page's CSS resets every `button`. */
export const actionButtonStyles = css`
  .bar-action {
    --_size: 44px;
    place-content: center;
    box-sizing: border-box;
    min-width: 64px;
    /* The button inherits this in a browser that can't work its colour out from the accent. */
    color: Canvas;
  }

  /*
   * The slot stays laid out while its button is hidden, so that a size change reports the button's
   * return.
   */
  .layout [data-no-action] .bar-action {
    display: contents;
  }

  .column .bar-action {
    padding-block: 12px;
  }

  .bar-action::slotted(*) {
    /*
     * The default colour. The bar's accent can't be used, because it may be derived from the text
     * colour, which this button changes.
     */
    --_blue: color-mix(in srgb, color(srgb 0.1 0.52 1.36) 62%, CanvasText);
    --_fill: var(--tab-accent, var(--_blue));
    display: grid;
    place-items: center;
    box-sizing: border-box;
    width: var(--_size);
    height: var(--_size);
    padding: 0 !important;
    border: 1px solid transparent !important;
    border-radius: 50% !important;
    background: var(--_fill) !important;
    color: var(
      --tab-on-accent,
      oklch(from var(--_fill) clamp(0, (0.62 - l) * 1000, 1) 0 0)
    ) !important;
    box-shadow: 0 3px 10px color-mix(in srgb, var(--_fill) 40%, transparent);
    font: inherit;
    font-size: 26px !important;
    line-height: 1 !important;
    outline-offset: 2px;
    cursor: pointer;
  }

  @supports (color: rgb(from light-dark(currentColor, red) r g b)) {
    .bar-action::slotted(*) {
      --_blue: light-dark(#0b5fdc, #7db2ff);
    }
  }

  .bar-action::slotted(:disabled) {
    --_fill: color-mix(in srgb, CanvasText 30%, Canvas);
    cursor: default;
  }

  [data-action-in-middle] .bar-action {
    --_size: 54px;
    position: absolute;
    top: -14px;
    left: calc(var(--_action-centre) - 32px);
    width: 64px;
  }

  /*
   * The tabs on each side of the button share that side's width, so that the button is at the bar's
   * centre.
   */
  .layout.row [part='bar'][data-action-in-middle]:not([data-measuring]) .viewport {
    flex: var(--_list-share) 1 calc(64px + var(--_gaps));
    min-width: calc(var(--_least-places) * 64px + var(--_gaps));
  }

  .row [data-action-in-middle] .track {
    --_flex: var(--_share-before) 0 0%;
    width: 100%;
  }

  /* A long label is cut, rather than push the button off centre. */
  [data-action-in-middle]:not([data-measuring]) .tabs {
    --_least-width: 64px;
    --_flex-after: var(--_share-after) 0 0%;
    min-width: 64px;
  }

  .layout.row [data-action-in-middle] [part='more-button'] {
    flex: var(--_share-after) 0 0%;
  }

  [data-action-in-middle][data-measuring] .bar-action {
    position: static;
  }

  @media (prefers-reduced-motion: no-preference) {
    .bar-action::slotted(*) {
      transition:
        scale 0.15s,
        rotate 0.25s;
    }

    .bar-action::slotted(:active) {
      scale: 0.92;
    }
  }
`;

/**
 * Added to the items in the bar. They don't apply while More is measuring the tabs' natural sizes.
 */
export const besideActionStyles = css`
  :host(:not([closable])) {
    min-width: var(--_least-width);
  }

  :host([data-action-side='after']) {
    flex: var(--_flex-after, none);
  }

  :host([data-action-side='beside']) {
    margin-inline-end: var(--_least-width, 0) !important;
  }
`;
