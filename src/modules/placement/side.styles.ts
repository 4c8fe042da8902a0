import { css } from 'lit';

/** A bar at the start or the end, whose tabs form a column. */
export const sideStyles = css`
  .start {
    flex-direction: row;
  }

  .end {
    flex-direction: row-reverse;
  }

  .page.start.with-bar [part='panel'] {
    padding-inline-start: var(--tab-panel-gap, 1.5rem);
  }

  .page.end.with-bar [part='panel'] {
    padding-inline-end: var(--tab-panel-gap, 1.5rem);
  }

  .column {
    max-height: 100%;
  }

  .column .panels {
    flex: 1;
  }

  .column [part='bar'] {
    --_height: var(--tab-height, 44px);
    --_gap: 0.75rem;
    --_grow: 1;
    --_text-align: start;
    --_wrap: normal;
    position: sticky;
    top: 0;
    z-index: var(--tab-bar-z-index, 10);
    width: var(--tab-bar-width, 14rem);
    max-width: 50%;
    max-height: 100dvh;
    box-shadow: var(--tab-bar-shadow);
  }

  .start [part='bar'] {
    border-inline-end: 1px solid var(--_line);
  }

  .end [part='bar'] {
    border-inline-start: 1px solid var(--_line);
  }

  .column [part='section'] {
    margin: 0;
    padding: 1.25em var(--_padding) 0.5em;
    border: 0;
    font-size: 0.75em;
    font-weight: 600;
  }

  .column .extra {
    display: grid;
  }

  .column :is([part='bar'], .viewport, [part='tablist'], .track, .tabs) {
    flex-direction: column;
  }

  .column [part='tablist'] {
    --_toward: to bottom;
    --_group-size: 0 1100px;
    overflow: hidden auto;
  }

  .column.justify-center .track {
    margin: auto 0;
  }

  .column.justify-end .track {
    margin: auto 0 0;
  }

  .column [part='scroll-button'] {
    inset: 0 0 auto;
  }

  .column .onward[part] {
    inset: auto 0 0;
  }

  .column [part='scroll-button']::before {
    rotate: 135deg;
  }

  .column .marker {
    inset: 0 0 auto;
  }

  .column [part='indicator'] {
    inset-block: 0;
    inset-inline: 0 auto;
    width: var(--_thickness);
    height: var(--_length);
  }

  .column.dot .track {
    --_padding: var(--tab-padding, 24px);
  }

  .column.dot [part='indicator'] {
    margin: auto 9px;
  }

  .column.pill [part='indicator'] {
    inset: var(--tab-indicator-inset, 2px 6px);
  }
`;
