import { html, type TemplateResult } from 'lit';

/** A line icon from path data on a 24-unit grid. It is one em square. */
export const icon = (path: string): TemplateResult =>
  html`<svg viewBox="0 0 24 24" width="1em" height="1em" aria-hidden="true">
    <path
      d=${path}
      fill="none"
      stroke="currentColor"
      stroke-width="2"
      stroke-linecap="round"
      stroke-linejoin="round"
    />
  </svg>`;
