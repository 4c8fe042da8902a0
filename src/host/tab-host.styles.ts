import { css } from 'lit';

/**
 * Panel content must behave as in a plain `<div>`. So these rules pass no inherited style to it,
 * make no containing block for it, and clip it only where it scrolls.
 */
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

  /*
   * The probe is as wide as the host, and a pixel narrower right to left. So one ResizeObserver
   * reports changes of both width and direction.
   */
  .probe {
    margin-inline-start: 1px;
    margin-left: 0;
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

  /*
   * In a vertical writing mode, the bar stays horizontal and only the panels are vertical. Such a
   * page doesn't limit the bar's width, so the next rule does.
   */
  .layout:has(> [style*='writing-mode']) {
    writing-mode: horizontal-tb;
  }

  .layout:has(> [style*='writing-mode']) .viewport {
    max-width: 90vw;
  }

  .page.top.with-bar [part='panel'] {
    padding-top: var(--tab-panel-gap, 1rem);
  }

  slot[part] {
    display: block;
  }
`;
