import { css } from 'lit';

export const overflowStyles = css`
  /*
   * Holds the overflowing tabs while the menu is closed. They are invisible but laid out, so that a
   * change in their size is noticed.
   */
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

  .group {
    content-visibility: visible !important;
  }

  .column .spare > div {
    flex-direction: column;
  }

  [part='more-button'] {
    position: relative;
    flex-direction: var(--_stack, row);
    justify-content: var(--_justify, center);
    column-gap: var(--_icon-gap, var(--_gap, 0.5rem));
    min-height: var(--_height);
    padding: 0 var(--_padding);
    white-space: nowrap;
  }

  [part='more-badge'] {
    position: var(--_corner, static);
    inset-block-start: 6px;
    inset-inline-start: calc(50% + 8px);
    flex: none;
    padding: 4px;
    border-radius: 50%;
    outline: 1px solid transparent;
    background: var(--tab-badge-background, #d92d20);
  }

  /*
   * The dot takes no room. If it did, it could change which tabs overflow, and so whether it shows.
   */
  .top [part='more-badge'] {
    position: absolute;
    inset-block-start: calc(50% - 14px);
    inset-inline: auto 6px;
  }

  .column [part='more-badge'] {
    margin-inline-start: auto;
  }

  [part='more-button'] span {
    min-width: var(--_min-width);
    padding-block: 2px;
    font-size: var(--_caption);
  }

  [part='more-button'] svg {
    margin-block: var(--_around-icon);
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

  .row [part='more-button'] {
    margin-inline-start: var(--tab-gap);
  }

  .column [part='more-button'] {
    justify-content: start;
    margin-top: var(--tab-gap);
  }

  /*
   * A host that is sized by its content would shrink as tabs overflow, and never grow back. The
   * probe keeps asking for the width of all the tabs.
   */
  .probe {
    display: grid;
    grid-template-columns: minmax(0, var(--_wanted, 0px));
  }

  /* More sits right after the last tab. In a stretched bar, it is as wide as a tab. */
  .layout.justify-start [data-overflows] .viewport {
    flex-grow: 0;
  }

  .row.justify-start [part='more-button'] {
    margin-inline-end: auto;
  }

  .column.justify-start [part='more-button'] {
    margin-block-end: auto;
  }

  .row.justify-stretch [data-overflows] .viewport {
    flex: var(--_places) 0 calc((var(--_places) - 1) * var(--tab-gap, 0px));
    min-width: fit-content;
    max-width: calc(100% - 64px);
  }

  .row.justify-stretch [part='more-button'] {
    flex: 1 0 0%;
  }

  /* While measuring, every tab is in the bar at its natural size, and More doesn't stretch. */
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
    --_max-width: none !important;
    width: max-content;
  }

  [data-measuring] ::slotted(*) {
    flex: none !important;
  }

  .layout [part='bar'][data-measuring] [part='more-button'] {
    display: flex;
    flex: none !important;
  }
`;
