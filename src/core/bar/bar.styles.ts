import { css } from 'lit';

/** Public `--tab-*` tokens feed the `--_` properties, which items inherit through their slot. */
export const barStyles = css`
  [part='bar'] {
    /*
     * The default accent without relative colours: a blue that gets paler with the tabs' text. The
     * first colour is out of gamut, so that the mix stays vivid.
     */
    --_blue: color-mix(in srgb, color(srgb 0.1 0.52 1.36) 62%, var(--tab-color, CanvasText));
    --_ink: var(--tab-color);
    --_rule: color-mix(in srgb, CanvasText 14%, transparent);
    --_accent: var(--tab-accent, var(--_blue));
    --_muted: var(--tab-color, color-mix(in srgb, currentColor 72%, transparent));
    --_tint: color-mix(in srgb, currentColor 9%, transparent);
    --_line: var(--tab-bar-border-color, var(--_rule));
    --_height: var(--tab-height, 48px);
    --_padding: var(--tab-padding, 16px);
    --_radius: var(--tab-radius, 10px);
    --_icon-size: var(--tab-icon-size, 1.25em);
    --_icon-gap: var(--tab-icon-gap);
    --_hairline: 0 -1px;
    --_min-width: var(--tab-min-width);
    position: relative;
    display: flex;
    flex: none;
    box-sizing: border-box;
    margin: var(--tab-bar-margin, 0);
    padding: var(--tab-bar-padding, 0);
    border-radius: var(--tab-bar-radius, 0);
    background: var(--tab-bar-background);
    box-shadow: var(--tab-bar-shadow, inset var(--_hairline) var(--_line));
    font-size: var(--tab-font-size);
    font-weight: 500;
    line-height: 1.25;
    -webkit-tap-highlight-color: transparent;
    animation: var(--tab-icon-position) both;
  }

  /*
   * Chrome 131, Firefox 133 and Safari 18 can work a colour out from any other. Older versions
   * can't, or take currentColor for black, and they keep the plain colours above.
   */
  @supports (color: rgb(from light-dark(currentColor, red) r g b)) {
    [part='bar'] {
      /*
       * A pale --tab-color means a dark bar, so the accent turns pale too. While that token is
       * unset, --_suited is invalid and its fallback applies.
       */
      --_pale: (r + g + b - 510) * 255;
      --_suited: rgb(
        from var(--tab-color) clamp(11, var(--_pale), 125) clamp(95, var(--_pale), 178)
          clamp(220, var(--_pale), 255) / 1
      );
      --_blue: light-dark(var(--_suited, #0b5fdc), #7db2ff);
      --_ink: oklch(from var(--tab-color) calc(2 * l - 0.62) c h / 1);
      --_rule: light-dark(#0000001f, #ffffff29);
    }
  }

  @media (prefers-contrast: more) {
    [part='bar'] {
      --_muted: var(--tab-color, currentColor);
      --_line: var(--tab-bar-border-color, currentColor);
    }
  }

  /*
   * Firefox 128 has no style queries, so the bar takes --tab-icon-position as its animation's name.
   * Keep var() out of the keyframes: Chromium doesn't update a var() in them when a token changes.
   */
  @keyframes top {
    from,
    to {
      --_stacked: 1;
      --_above-icon: 8px;
      --_under-icon: 6px;
      --_stack: column;
      --_corner: absolute;
      --_badge-width: max-content;
      --_grow: 0;
      --_text-align: center;
      --_caption: 0.75em;
      --_justify: start;
    }
  }

  /* Both are valid only where icons stand above their labels. Elsewhere, fallbacks apply. */
  [part='bar'] > * {
    --_stack-gap: calc(var(--_stacked) * 2 * var(--_padding));
    --_around-icon: var(--_above-icon) var(--tab-icon-gap, var(--_under-icon));
  }

  .layout:not(.with-bar) [part='bar'],
  [part='bar'] [hidden],
  [part='bar'] ::slotted([hidden]) {
    display: none !important;
  }

  /*
   * While a module that will move tabs is loading, hide the bar's content so that the tabs don't
   * jump. After 0.4s it shows anyway.
   */
  .pending > * {
    animation: wait 0.4s step-end;
  }

  @keyframes wait {
    from {
      opacity: 0;
    }
  }

  .button {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: center;
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: var(--_muted);
    font: inherit;
    outline-offset: -4px;
    cursor: pointer;
  }

  .button svg {
    flex: none;
    font-size: var(--_icon-size);
  }

  .button:hover {
    color: var(--_ink);
  }

  .button:focus-visible {
    outline: 2px solid var(--_accent);
  }

  [part='section'] {
    flex: none;
    box-sizing: border-box;
    margin: 14px 6px;
    border-left: 1px solid var(--_line);
    color: var(--_muted);
    font-size: 0;
  }

  .row .tabs > [part='section']:first-child {
    display: none;
  }

  .extra {
    display: flex;
    flex: none;
    align-items: center;
  }
`;
