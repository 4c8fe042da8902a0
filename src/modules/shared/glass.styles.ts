import { css } from 'lit';

/**
 * The translucent background of the accessory and the minimized bar. The bar's tokens override its
 * defaults.
 */
export const glassStyles = css`
  .bottom .glass {
    --_opacity: 82%;
    --_frost: blur(20px) saturate(1.8);
    --_rim: light-dark(#00000014, #ffffff24);
    --_pane: color-mix(in srgb, var(--_ground), #fff 9%);
    --_floating: 0 0 0 0.5px var(--_rim), inset 0 0.5px 0 #ffffff40, 0 4px 18px #00000024;
    box-sizing: border-box;
    border-radius: var(--tab-bar-radius, 24px);
    background: var(
      --tab-bar-background,
      color-mix(in srgb, var(--_pane) var(--_opacity), transparent)
    );
    box-shadow: var(--tab-bar-shadow, var(--_floating));
  }

  /*
   * The blur is on a pseudo-element. On the element itself, it would become the containing block of
   * fixed content.
   */
  .bottom .glass::before {
    content: '';
    position: absolute;
    inset: 0;
    z-index: -2;
    border-radius: inherit;
    backdrop-filter: var(--_frost);
  }

  /* With no blur, only an opaque pane keeps its text legible. */
  @supports not ((backdrop-filter: none) and (color: light-dark(red, red))) {
    .bottom .glass {
      --_rim: var(--_rule);
      --_opacity: 100%;
    }
  }

  @media (prefers-reduced-transparency: reduce), (prefers-contrast: more) {
    .bottom .glass {
      --_opacity: 100%;
      --_frost: none;
    }

    /* This also goes behind a translucent background that the page has set. */
    .bottom .glass::before {
      background: var(--_ground);
    }
  }

  @media (prefers-contrast: more), (forced-colors: active) {
    .bottom .glass {
      outline: 1px solid;
      outline-offset: -1px;
    }
  }

  @media (forced-colors: active) {
    .bottom .glass::before {
      background: Canvas;
    }
  }
`;
