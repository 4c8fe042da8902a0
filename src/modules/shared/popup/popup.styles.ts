import { css } from 'lit';

export const popupStyles = css`
  /* With no weight, so that each menu's own rules win in whatever order they load. */
  :where([popover]) {
    inset: auto;
    box-sizing: border-box;
    width: max-content;
    max-width: calc(100vw - 16px);
    margin: 0;
    outline: 0;
    overscroll-behavior: contain;
  }
`;
