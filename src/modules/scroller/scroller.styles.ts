import { css } from 'lit';

/** The host fills its height, and each panel scrolls inside it. */
export const scrollerStyles = css`
  :host([scroller*='panel' i]),
  :host(
    :is([placement*='bottom' i], [placement*='adaptive' i]):not([scroller*='page' i], [navigation])
  ) {
    height: 100%;
    min-height: 0;
  }

  /*
   * A host with display: block doesn't shrink its content to its max-height, so the layout inherits
   * the max-height. The min-height keeps a percentage from applying twice.
   */
  .panel {
    height: 100%;
    min-height: 100%;
    max-height: inherit;
  }

  .panel.row .panels {
    height: 100%;
    min-height: 0;
  }

  /*
   * A grid, because a child's percentage height resolves against a grid area even where the host
   * has only a max-height.
   */
  .panel .panels {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }

  .frame {
    grid-area: 1 / 1;
  }

  .panel .outlet,
  .panel .frame:not([hidden]) {
    height: 100%;
  }

  /*
   * A stamped template fills the panel, so that its content can use height: 100%. It also grows
   * with its content, so that sticky elements stick all the way down.
   */
  .panel ::slotted([data-stamped]) {
    height: 100%;
    min-height: fit-content;
  }

  /*
   * Firefox ignores min-height: fit-content, so content overflows the stamp and the panel's
   * padding. This spacer keeps that content clear of a bottom bar.
   */
  @supports (-moz-appearance: none) {
    .panel ::slotted([data-stamped])::after {
      content: '';
      display: block;
      height: var(--_underlap);
    }
  }

  .panel [part='panel'] {
    position: relative;
    box-sizing: border-box;
    height: calc(100% + var(--_underlap));
    overflow: auto;
  }
`;
