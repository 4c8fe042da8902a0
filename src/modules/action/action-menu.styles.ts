import { css } from 'lit';
import { surfaceStyles } from '../shared/surface.styles.js';

export const actionMenuStyles = css`
  ${surfaceStyles}

  .fan {
    padding: 12px;
    border: 0;
    background: none;
  }

  .fan::backdrop {
    background: light-dark(#00000024, #00000059);
  }

  .fan > slot {
    display: grid;
    justify-items: center;
    gap: 10px;
  }

  .fan ::slotted(*) {
    display: flex;
    align-items: center;
    gap: 0.6em;
    box-sizing: border-box;
    min-width: 44px;
    min-height: 44px;
    padding: 0 18px;
    border-radius: 22px;
    border: 1px solid var(--_line);
    background: var(--_surface);
    color: var(--_ink);
    font: inherit;
    text-decoration: none;
    white-space: nowrap;
    cursor: pointer;
    box-shadow: 0 3px 10px #0000002e;
  }

  .fan ::slotted([data-reset~='padding']) {
    padding: 0 18px !important;
  }

  .fan ::slotted([data-reset~='radius']) {
    border-radius: 22px !important;
  }

  .fan ::slotted([data-reset~='border']) {
    border: 1px solid var(--_line) !important;
  }

  .fan ::slotted([data-reset~='background']) {
    background: var(--_surface) !important;
  }

  .fan ::slotted(:focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }

  .bar-action::slotted([aria-expanded='true']) {
    rotate: 45deg;
  }
`;
