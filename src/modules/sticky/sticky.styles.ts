import { css } from 'lit';

/** `--_depth` counts the hosts around this one, and `--_outer-edge` is where their sticky bars end. */
export const stickyStyles = css`
  :host([sticky]) .top [part='bar'] {
    --_top: var(--tab-bar-top, var(--tab-bar-margin, 0px));
    position: sticky;
    top: var(--_top);
    z-index: calc(var(--tab-bar-z-index, 10) - var(--_depth, 0));
    background: var(--tab-bar-background, var(--_page, var(--_ground)));
  }

  :host([sticky]) .top [part='bar'][data-nested] {
    top: max(var(--_top), var(--_outer-edge, 0px));
  }

  @media print {
    :host([sticky]) .top [part='bar'] {
      position: relative;
      top: 0 !important;
    }
  }
`;
