import { css } from 'lit';
import { surfaceStyles } from '../shared/surface.styles.js';

export const moreMenuStyles = css`
  ${surfaceStyles}

  [part='menu'] {
    --tab-shadow: none;
    --_highlight: var(--_tint);
    --_ring: -2px;
    --_height: 44px;
    --_padding: 12px;
    --_radius: 8px;
    --_icon-size: 20px;
    --_gap: 0.75rem;
    --_grow: 1;
    --_text-align: start;
    --_min-width: 0px;
    --_wrap: normal;
    --_name-position: static;
    --_name-width: none;
    --_muted: var(--_ink);
    --_icon-gap: initial;
    --_stack-gap: initial;
    --_stack: initial;
    --_justify: initial;
    --_around-icon: initial;
    --_corner: initial;
    --_badge-width: initial;
    --_caption: initial;
    --_room-to-close: initial;
    min-width: min(13em, 100vw - 16px);
    padding: 6px;
    border-radius: 14px;
    border: 1px solid var(--_line);
    background: var(--_surface);
    box-shadow:
      0 12px 32px #0000002e,
      0 2px 6px #00000014;
    font-weight: 400;
  }

  [part='menu'] .button:is(:hover, :focus) {
    background: var(--_tint);
    outline-offset: -2px;
  }

  .layout [part='menu'] [part='section'] {
    margin: 0;
    padding: 0.75em 12px 0.35em;
    border: 0;
    color: color-mix(in srgb, var(--_ink) 70%, transparent);
    font-size: 0.75em;
    font-weight: 600;
  }

  [part='menu'] hr {
    margin: 6px;
    border: 0;
    border-top: 1px solid var(--_line);
  }

  [part='menu'] [part='edit-button'] {
    justify-content: start;
    gap: var(--_gap);
    width: 100%;
    padding: 0 var(--_padding);
  }
`;

/**
 * Added to each item that has been in the menu. The rules depend on properties that only the menu
 * sets, so they do nothing back in the bar.
 */
export const menuItemStyles = css`
  :host(:is(:hover, :focus-within):not([disabled], :active)) {
    background: var(--_highlight);
  }

  /* An icon alone is enough in a bar, but a menu shows the tab's name too. */
  [data-listed] {
    position: var(--_name-position, absolute);
    flex: auto;
    max-width: var(--_name-width, 0);
    margin-inline: calc(var(--_gap) - var(--_padding)) var(--_padding);
  }
`;
