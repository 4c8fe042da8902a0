import { css } from 'lit';

export const overflowStyles = css`
  /* Overflowing tabs stay laid out, unseen, so that a change in their size is noticed. */
  .spare {
    position: absolute;
    width: 0;
    height: 0;
    overflow: hidden;
    visibility: hidden;
  }

  .spare > div {
    display: flex;
    width: max-content;
  }

  .column .spare > div {
    flex-direction: column;
  }

  [part='more-button'] {
    flex-direction: var(--_stack, row);
    column-gap: var(--_gap, 0.5rem);
    min-height: var(--_height);
    padding: 0 var(--_padding);
    white-space: nowrap;
  }

  [part='more-button'] span {
    min-width: var(--_min-width);
    padding-block: 2px;
    font-size: var(--_caption);
  }

  [part='more-button'] path {
    stroke-width: 3.2;
  }

  [part='more-button']:is([aria-expanded='true'], [data-drop]) {
    background: var(--_tint);
  }

  .bottom [part='more-button'] {
    padding: 0;
  }

  .column [part='more-button'] {
    justify-content: start;
  }

  /* More follows the last tab, and shares a stretched bar as one more place. */
  .layout:not(.stretch, .center) [data-overflows] .viewport {
    flex-grow: 0;
  }

  .row:not(.stretch, .center) [part='more-button'] {
    margin-inline-end: auto;
  }

  .column:not(.stretch, .center) [part='more-button'] {
    margin-block-end: auto;
  }

  .row.stretch [data-overflows] .viewport {
    flex: var(--_places) 0 0%;
    min-width: auto;
    max-width: calc(100% - 64px);
  }

  .row.stretch [part='more-button'] {
    flex: 1 0 0%;
  }

  /* For a moment, every tab is in the bar at its own size, and More takes only its own. */
  .layout [part='bar'][data-measuring] :is(.spare, .spare > div) {
    display: contents;
  }

  .layout [part='bar'][data-measuring] .viewport {
    flex: auto !important;
    min-width: 0 !important;
    max-width: none;
  }

  .layout [part='bar'][data-measuring] .track {
    --_flex: none;
  }

  [data-measuring] ::slotted(*) {
    flex: none !important;
  }

  .layout [part='bar'][data-measuring] [part='more-button'] {
    display: flex;
    flex: none !important;
  }
`;
