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
   * A host with display: block doesn't shrink its content to its max-height, so that is repeated here.
   * The min-height keeps a percentage from applying twice.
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

  /* A percentage of a grid area holds even where the host has only a max-height. */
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

  /* Its content can fill the height, and sticky content still sticks to the end. */
  .panel ::slotted([data-stamped]) {
    height: 100%;
    min-height: fit-content;
  }

  /* Firefox ignores that min-height, so there the overflowing content has to clear the bar. */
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
