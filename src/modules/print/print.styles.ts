import { css } from 'lit';

export const printStyles = css`
  .heading {
    display: none;
  }

  @media print {
    /* In print, a scrolling panel grows to its content's full height. */
    :host(:not([hidden])[scroller*='panel' i]),
    :host(:is([placement*='bottom' i], [placement*='adaptive' i]):not([scroller*='page' i])),
    .panel,
    .panel :is(.panels, .outlet, .frame:not([hidden]), [part='panel']),
    .panel ::slotted([data-stamped]) {
      flex-shrink: 0;
      height: auto !important;
      max-height: none !important;
      overflow: visible !important;
    }

    .panel .panels {
      display: block;
    }

    .layout [part='bar'] {
      position: relative;
    }

    .panel.bottom.with-bar [part='panel'] {
      --_underlap: 0px;
    }

    .heading {
      display: block;
      margin-block: 1.5em 0.25em;
      font-size: 1.25em;
      font-weight: 600;
      break-after: avoid;
    }

    /* Each printed panel has its tab's label as a heading, so the bar isn't needed. */
    .layout:has(.heading) [part='bar'] {
      display: none;
    }

    .layout .panels:has(.heading) {
      display: flex;
      flex-direction: column;
    }

    .layout .panels:has(.heading) [part='panel'] {
      padding: 0;
    }
  }
`;
