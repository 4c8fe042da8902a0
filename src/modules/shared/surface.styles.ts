import { css } from 'lit';

/**
 * Colours inside the menus and Edit are derived from `--tab-surface`, not from the bar. While that
 * token is unset, the derived properties are invalid, so their fallbacks apply. A browser without
 * relative colours inherits the text's colour.
 */
export const surfaceStyles = css`
  :is([part='menu'], [part='editor'], .fan) {
    --_legible: oklch(from var(--tab-surface) clamp(0, (0.62 - l) * 1000, 1) 0 0 / 1);
    --_ink: var(--tab-on-surface, var(--_legible, CanvasText));
    --_blue: color-mix(in srgb, color(srgb 0.1 0.52 1.36) 62%, var(--tab-on-surface, CanvasText));
    --_accent: var(--tab-accent, var(--_blue));
    --_line: var(--tab-bar-border-color, var(--_faint, var(--_rule)));
    --_surface: var(--tab-surface, color-mix(in srgb, Canvas, #fff 7%));
    color: var(--_ink);
  }

  @supports (color: rgb(from light-dark(currentColor, red) r g b)) {
    :is([part='menu'], [part='editor'], .fan) {
      --_dark: (350 - r - g - b) * 255;
      --_suited: rgb(
        from var(--tab-surface) clamp(11, var(--_dark), 125) clamp(95, var(--_dark), 178)
          clamp(220, var(--_dark), 255) / 1
      );
      --_blue: var(--_suited, light-dark(#0b5fdc, #7db2ff));
      --_faint: color-mix(in srgb, var(--_legible) 14%, transparent);
      --_surface: var(--tab-surface, light-dark(#fff, #26282d));
    }
  }

  @media (prefers-contrast: more) {
    :is([part='menu'], [part='editor'], .fan) {
      --_line: var(--tab-bar-border-color, currentColor);
    }
  }
`;
