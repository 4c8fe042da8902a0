import { css } from 'lit';

/**
 * Colours inside menus and the dialog follow `--tab-surface`, not the bar. While that token is
 * unset, what is worked out from it is invalid, and so the fallbacks apply.
 */
export const surfaceStyles = css`
  :is([part='menu'], [part='editor'], .fan) {
    --_dark: (350 - r - g - b) * 255;
    --_legible: oklch(from var(--tab-surface) clamp(0, (0.62 - l) * 1000, 1) 0 0 / 1);
    --_blue: rgb(
      from var(--tab-surface) clamp(11, var(--_dark), 125) clamp(95, var(--_dark), 178)
        clamp(220, var(--_dark), 255) / 1
    );
    --_faint: color-mix(in srgb, var(--_legible) 14%, transparent);
    --_ink: var(--tab-on-surface, var(--_legible, CanvasText));
    --_accent: var(--tab-accent, var(--_blue, light-dark(#0b5fdc, #7db2ff)));
    --_line: var(--tab-bar-border-color, var(--_faint, light-dark(#0000001f, #ffffff29)));
    color: var(--_ink);
  }

  @media (prefers-contrast: more) {
    :is([part='menu'], [part='editor'], .fan) {
      --_line: var(--tab-bar-border-color, currentColor);
    }
  }
`;
