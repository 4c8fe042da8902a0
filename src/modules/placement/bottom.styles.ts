import { css } from 'lit';

/** A bar at the bottom, over content that scrolls under it. */
export const bottomStyles = css`
  :host(:is([placement*='bottom' i], [placement*='adaptive' i])[navigation]) {
    min-height: 100%;
  }

  .bottom {
    flex-direction: column-reverse;
  }

  .bottom.with-bar {
    --tab-bar-overlap: calc(
      var(--tab-height, 56px) + 2 * var(--tab-bar-padding, 0px) + var(--tab-bar-margin, 0px) +
        env(safe-area-inset-bottom, 0px)
    );
  }

  /*
   * A scrolling panel extends under the bar, and is padded by the same length, so that its last
   * content can scroll clear of the bar.
   */
  .panel.bottom.with-bar {
    --_underlap: calc(var(--tab-bar-overlap) + var(--tab-bar-margin, 0px));
  }

  /*
   * Clip the part of a panel that extends past the host. A host with no panel isn't clipped,
   * because its raised button and shadow stand out of it.
   */
  .panel.bottom.with-bar:has([part='panel']) {
    overflow-y: clip;
  }

  .panel.bottom.with-bar [part='panel'] {
    margin-bottom: calc(-1 * var(--_underlap));
    padding-bottom: var(--_underlap) !important;
    scroll-padding-bottom: var(--_underlap);
  }

  .bottom [part='bar'] {
    --_height: var(--tab-height, 56px);
    --_padding: var(--tab-padding, 8px);
    --_icon-size: var(--tab-icon-size, max(24px, 1.5rem));
    --_hairline: 0 1px;
    --_stacked: 1;
    --_above-icon: 0;
    --_under-icon: 0;
    --_stack: column;
    --_corner: absolute;
    --_badge-width: max-content;
    --_min-width: var(--tab-min-width, 64px);
    --_room-to-close: 6rem;
    --_caption: 0.6875rem;
    --_ground: Canvas;
    --_opacity: 100%;
    position: sticky;
    bottom: var(--tab-bar-margin, 0);
    z-index: var(--tab-bar-z-index, 10);
    padding-bottom: calc(var(--tab-bar-padding, 0px) + env(safe-area-inset-bottom, 0px));
    background: var(
      --tab-bar-background,
      color-mix(in srgb, var(--_ground) var(--_opacity), transparent)
    );
    backdrop-filter: blur(20px) saturate(1.8);
  }

  /* Safari before 18 fails this test, and doesn't blur either, so the bar stays opaque there. */
  @supports (color: rgb(from light-dark(currentColor, red) r g b)) {
    .bottom [part='bar'] {
      /* White, unless the text is nearly white: a page may be dark without saying so. */
      --_level: clamp(18, (600 - r - g - b) * 255, 255);
      --_ground: light-dark(
        rgb(from currentColor var(--_level) var(--_level) var(--_level)),
        Canvas
      );
      --_opacity: 90%;
    }
  }

  @media (prefers-reduced-transparency), (prefers-contrast: more) {
    .bottom [part='bar'] {
      --_opacity: 100%;
    }
  }

  /*
   * With slotted content in the bar, the blur and the background move to a pseudo-element. A filter
   * on the bar would make it the containing block of that content's fixed elements.
   */
  .bottom [part='bar'].with-content {
    background-clip: text;
    backdrop-filter: none;
  }

  .bottom .with-content::before {
    content: '';
    position: absolute;
    inset: 1px 0 0;
    z-index: -1;
    border-radius: inherit;
    background: inherit;
    background-clip: border-box;
    backdrop-filter: blur(20px) saturate(1.8);
  }

  .bottom.line [part='indicator'] {
    --_length: var(--tab-indicator-width, 32px);
    --_thickness: var(--tab-indicator-thickness, 2px);
    inset: 0 0 auto;
  }

  .bottom.pill [part='indicator'] {
    inset: var(--tab-indicator-inset, 2px);
  }
`;
