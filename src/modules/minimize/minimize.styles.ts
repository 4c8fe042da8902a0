import { css } from 'lit';

/**
 * The bar keeps its size, so that nothing reflows. While it has `data-minimize`, the `.capsule`
 * element draws its background: in the bar's own shape for `full`, and in the shape that the
 * `--_small-` properties give for `small`.
 */
export const minimizeStyles = css`
  .capsule {
    display: none;
    position: absolute;
    inset: 0;
    z-index: -1;
    cursor: pointer;
  }

  /*
   * The capsule is a stacking context, in which the backdrop filter would blur the capsule's own
   * shadow.
   */
  .bottom .glass.capsule {
    backdrop-filter: var(--_frost);
  }

  .bottom .glass.capsule::before {
    backdrop-filter: none;
  }

  [data-minimize] .capsule {
    display: block;
  }

  [part='bar'][data-minimize] {
    background: none !important;
    box-shadow: none !important;
    backdrop-filter: none !important;
    border-color: transparent !important;
  }

  [part='bar'][data-minimize]::before {
    display: none !important;
  }

  [data-minimize='full'] .capsule.glass {
    --_pane: var(--_ground);
    --_opacity: inherit;
    --_floating: 0 0 0 0 transparent, inset var(--_hairline) var(--_line), 0 0 transparent;
    border-radius: var(--tab-bar-radius, 0);
  }

  [data-minimize='small'] .capsule {
    inset-block: var(--_small-top) var(--_small-bottom);
    inset-inline: var(--_small-start) var(--_small-end);
  }

  /* Taps beside the capsule go to the content that shows there. */
  [data-minimize='small'] {
    pointer-events: none;
  }

  [data-minimize='small'] :is(.capsule, .bar-action, [part='accessory'], [popover], dialog) {
    pointer-events: auto;
  }

  /* Transparent, not hidden, so that keyboards and screen readers still reach these. */
  [data-minimize='small'] :is(.bar-start, .bar-end, .button, .marker, [part='section']) {
    opacity: 0 !important;
  }

  [data-minimize='small'] .viewport {
    translate: var(--_small-list-x);
  }

  [data-minimize='small'] .viewport [part='tablist'] {
    mask-image: none;
  }

  [data-minimize] .group {
    contain: none;
  }

  [data-minimize='small'] .tabs {
    --_small: 1;
    --_shift: var(--_small-tab-x) var(--_small-tab-y);
  }

  [data-minimize='small'] .bar-action {
    transform: translate(var(--_small-button-x), var(--_small-button-y))
      scale(var(--_small-button-scale));
  }

  .bottom [data-minimize='small'] [part='accessory'] {
    inset-inline: var(--_small-accessory-start) var(--_small-accessory-end);
    bottom: var(--_small-bottom);
  }

  @media (prefers-reduced-motion: no-preference) {
    /*
     * The delays order the steps: the capsule shrinks before the accessory moves down, and grows
     * after the accessory moves up.
     */
    [data-minimize] {
      --_spring: 0.52s
        linear(
          0,
          0.097,
          0.294,
          0.503,
          0.681,
          0.815,
          0.906,
          0.963,
          0.995,
          1.01,
          1.015,
          1.015,
          1.012,
          1.009,
          1.006,
          1.004,
          1
        );
      --_move: var(--_spring) 0.08s;
      --_drop: var(--_spring);
      --_dissolve: 0.2s ease-out 0.23s;
    }

    [data-minimize='small'] {
      --_move: var(--_spring);
      --_drop: var(--_spring) 0.11s;
      --_dissolve: 0.09s ease-out;
    }

    [data-minimize] :is(.capsule, .viewport, .bar-action) {
      transition: var(--_move);
      transition-property: inset, border-radius, box-shadow, background-color, translate, transform;
    }

    [data-minimize] :is(.bar-start, .bar-end, .button, .marker, [part='section']) {
      transition: opacity var(--_dissolve);
    }

    [data-minimize] [part='accessory'] {
      transition:
        left var(--_move),
        right var(--_move),
        bottom var(--_drop);
    }
  }
`;

/** Added to each item's shadow root. The selected item shows only its icon and badge. */
export const smallItemStyles = css`
  :host {
    transition:
      opacity var(--_dissolve),
      translate var(--_move);
  }

  :host([data-faded]) {
    opacity: 0 !important;
  }

  :host([data-minimize]) {
    translate: var(--_shift);
  }

  :host([data-minimize]) :is([part='icon'] ~ [part='label'], [part='icon'] ~ [part='close']) {
    opacity: calc(1 - var(--_small, 0));
    transition: opacity var(--_dissolve);
  }
`;
