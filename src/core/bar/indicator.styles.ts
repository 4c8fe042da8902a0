import { css } from 'lit';

/**
 * The `.marker` element has the selected tab's size and place, so that the indicator inside it can
 * be sized in percentages of the tab.
 */
export const indicatorStyles = css`
  .marker {
    position: absolute;
    inset: 0 auto 0 0;
    z-index: var(--tab-indicator-z-index, 2);
    pointer-events: none;
  }

  [part='indicator'] {
    --_length: var(--tab-indicator-width, calc(100% - 16px));
    --_thickness: var(--tab-indicator-thickness, 3px);
    --_color: var(--tab-indicator-color, var(--_accent));
    position: absolute;
    inset: auto 0 0;
    width: var(--_length);
    height: var(--_thickness);
    margin: auto;
    border-radius: 9px;
    background: var(--_color);
    box-shadow: 0 0 var(--tab-indicator-glow) var(--_color);
  }

  .slides > * {
    will-change: transform;
  }

  /* Keeps a tab's focus ring clear of the line. */
  .top.line .track {
    --_ring: max(-4px - var(--tab-indicator-thickness, 3px), -2px - var(--_padding));
  }

  .dot [part='indicator'] {
    --_length: 5px;
    --_thickness: 5px;
    margin: 2px auto;
  }

  .pill .marker {
    z-index: -1;
  }

  .pill [part='indicator'] {
    --_color: var(--tab-indicator-color, color-mix(in srgb, var(--_accent) 13%, transparent));
    inset: var(--tab-indicator-inset, 4px 2px);
    width: auto;
    height: auto;
    border-radius: var(--_radius);
    box-shadow: none;
  }

  .none .marker {
    display: none;
  }

  @media (forced-colors: active) {
    [part='indicator'] {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
`;
