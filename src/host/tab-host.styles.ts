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

  /* As wide as the host, less a pixel right-to-left: one observer hears of both changes. */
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

  /* On a page that is written downwards, only the panels are. Nothing there limits a width. */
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
