import { css } from 'lit';

export const popupStyles = css`
  /* :where() has no specificity, so each menu's own rules win, whichever loads first. */
  :where([popover]) {
    position: fixed;
    inset: auto;
    box-sizing: border-box;
    width: max-content;
    max-width: calc(100vw - 16px);
    margin: 0;
    outline: 0;
    overflow: auto;
    overscroll-behavior: contain;
  }

  /* A browser without popovers has no top layer, and doesn't hide a closed menu by itself. */
  [popover] {
    z-index: var(--tab-bar-z-index, 10);
    display: none;
  }

  [popover][data-open] {
    display: block;
  }
`;
