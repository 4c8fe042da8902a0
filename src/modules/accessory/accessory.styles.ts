import { css } from 'lit';

/** With a horizontal bar, the accessory is positioned outside it, in a margin of `--_accessory`. */
export const accessoryStyles = css`
  [part='accessory'] {
    display: flex;
    flex: none;
    flex-direction: column;
    justify-content: center;
    box-sizing: border-box;
    min-height: 48px;
    padding-inline: 16px;
    overflow-x: clip;
  }

  [part='accessory'] > slot {
    display: flow-root;
  }

  .top [part='accessory'] {
    position: absolute;
    inset: 100% 0 auto;
    border-radius: inherit;
    background: inherit;
    box-shadow: inherit;
  }

  .column [part='accessory'] {
    padding-block: 8px;
    border-top: 1px solid var(--_line);
  }

  .bottom [part='accessory'] {
    position: absolute;
    inset-inline: max(0px, 12px - var(--tab-bar-margin, 0px));
    bottom: calc(100% + var(--_lift));
  }

  /*
   * An empty accessory stays laid out, so that its content's return is noticed. It may also hold
   * fixed content, which has no height but must show.
   */
  [part='accessory'][data-empty] {
    min-height: 0 !important;
    padding-block: 0 !important;
    border: 0 !important;
    outline: 0 !important;
    box-shadow: none !important;
  }

  .top [part='bar'] {
    margin-bottom: calc(var(--tab-bar-margin, 0px) + var(--_accessory, 0px));
  }

  .bottom [part='bar'] {
    margin-top: calc(var(--tab-bar-margin, 0px) + var(--_accessory, 0px));
  }

  .layout {
    --_bar-underlap: var(--_underlap);
    --_bar-overlap: var(--tab-bar-overlap);
    --_lift: 0px;
  }

  .layout.bottom {
    --_lift: 8px;
  }

  /* Leave room for the raised action button. */
  .layout.bottom:has([data-action-in-middle]) {
    --_lift: 20px;
  }

  .bottom.with-bar:not(:has([data-keyboard])) .panels {
    --tab-bar-overlap: calc(var(--_bar-overlap) + var(--_accessory, 0px));
  }

  .panel.bottom.with-bar:not(:has([data-keyboard])) .panels {
    --_underlap: calc(var(--_bar-underlap) + var(--_accessory, 0px));
  }
`;
