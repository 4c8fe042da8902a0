import { css } from 'lit';

/** `--_depth` counts the hosts around this one, and `--_outer-edge` is where their sticky bars end. */
export const stickyStyles = css`
  :host([sticky]) .top [part='bar'] {
    --_ground: Canvas;
    --_top: var(--tab-bar-top, var(--tab-bar-margin, 0px));
    position: sticky;
    top: var(--_top);
    z-index: calc(var(--tab-bar-z-index, 10) - var(--_depth, 0));
    background: var(--tab-bar-background, var(--_page, var(--_ground)));
  }

  /* For a page with no colour of its own: white, unless the text is nearly white. */
  @supports (color: rgb(from light-dark(currentColor, red) r g b)) {
    :host([sticky]) .top [part='bar'] {
      --_level: clamp(18, (600 - r - g - b) * 255, 255);
      --_ground: light-dark(
        rgb(from currentColor var(--_level) var(--_level) var(--_level)),
        Canvas
      );
    }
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
