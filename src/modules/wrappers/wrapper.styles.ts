import { css } from 'lit';

export const wrapperStyles = css`
  /* Whatever else is slotted among the tabs is there because it holds some. */
  :is(.tabs, [part='menu']) ::slotted(:not([role], [data-link])) {
    display: contents;
  }
`;
