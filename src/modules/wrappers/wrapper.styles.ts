import { css } from 'lit';

export const wrapperStyles = css`
  /*
   * A slotted element that isn't a tab is a wrapper around tabs. It has no box, so that its tabs
   * are laid out as the bar's own.
   */
  :is(.tabs, [part='menu']) ::slotted(:not([role], [data-link])) {
    display: contents;
  }
`;
