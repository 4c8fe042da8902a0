import { css } from 'lit';

/** Nothing here may be inherited by panel content, contain it, or clip it unless it scrolls. */
export const hostStyles = css`
  :host {
    --_outer-overlap: var(--tab-bar-overlap, 0px);
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    min-width: 0;
  }

  :host([hidden]) {
    display: none !important;
  }

  :host(:is([placement*='bottom' i], [placement*='adaptive' i])[navigation]) {
    min-height: 100%;
  }

  :host([scroller*='panel' i]),
  :host(
    :is([placement*='bottom' i], [placement*='adaptive' i]):not([scroller*='page' i], [navigation])
  ) {
    height: 100%;
    min-height: 0;
  }

  /* As wide as the host, less a pixel right-to-left: one observer hears of both changes. */
  .probe {
    padding-inline-start: 1px;
    padding-left: 0;
  }

  .layout,
  .panels {
    flex: auto;
    min-width: 0;
  }

  .layout {
    --tab-bar-overlap: var(--_outer-overlap);
    --_underlap: 0px;
    display: flex;
    flex-direction: column;
  }

  /* On a page that is written downwards, only the panels are. Nothing there limits a width. */
  .layout:has(> [style*='writing-mode']) {
    writing-mode: horizontal-tb;
  }

  .layout:has(> [style*='writing-mode']) .viewport {
    max-width: 90vw;
  }

  .bottom {
    flex-direction: column-reverse;
  }

  .start {
    flex-direction: row;
  }

  .end {
    flex-direction: row-reverse;
  }

  .page.top.with-bar [part='panel'] {
    padding-top: var(--tab-panel-gap, 1rem);
  }

  .page.start.with-bar [part='panel'] {
    padding-inline-start: var(--tab-panel-gap, 1.5rem);
  }

  .page.end.with-bar [part='panel'] {
    padding-inline-end: var(--tab-panel-gap, 1.5rem);
  }

  slot[part] {
    display: block;
  }

  .column {
    max-height: 100%;
  }

  .column .panels {
    flex: 1;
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

  .bottom.with-bar {
    --tab-bar-overlap: calc(
      var(--tab-height, 56px) + 2 * var(--tab-bar-padding, 0px) + var(--tab-bar-margin, 0px) +
        env(safe-area-inset-bottom, 0px)
    );
  }

  /* The scroller reaches under the bar by as much as it pads, so nothing is stuck behind it. */
  .panel.bottom.with-bar {
    --_underlap: calc(var(--tab-bar-overlap) + var(--tab-bar-margin, 0px));
  }

  /* Not in a bar alone, whose raised button and shadow stand out of it. */
  .panel.bottom.with-bar:has([part='panel']) {
    overflow-y: clip;
  }

  .panel.bottom.with-bar [part='panel'] {
    margin-bottom: calc(-1 * var(--_underlap));
    padding-bottom: var(--_underlap) !important;
    scroll-padding-bottom: var(--_underlap);
  }
`;
