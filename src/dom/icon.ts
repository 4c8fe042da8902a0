import { css, html, type TemplateResult } from 'lit';

/** A line icon from path data on a 24-unit grid. */
export const icon = (path: string): TemplateResult =>
  html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;

export const iconStyles = css`
  svg {
    flex: none;
    width: var(--_icon-size, 1.25em);
    height: var(--_icon-size, 1.25em);
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`;
