import { css } from 'lit';
import { surfaceStyles } from '../shared/surface.styles.js';

export const editorStyles = css`
  ${surfaceStyles}

  [part='editor'] {
    --_icon-size: 18px;
    --_radius: 10px;
    --_muted: color-mix(in srgb, var(--_ink) 70%, transparent);
    flex-direction: column;
    box-sizing: border-box;
    width: 24rem;
    max-width: calc(100vw - 24px);
    max-height: min(42rem, 100dvh - 48px);
    padding: 0;
    border: 1px solid var(--_line);
    border-radius: 18px;
    background: var(--_surface);
    box-shadow: 0 24px 64px #0000004d;
    font-weight: 400;
    text-align: start;
  }

  [part='editor'][open] {
    display: flex;
  }

  [part='editor']::backdrop {
    background: #00000059;
  }

  [part='editor'] h2 {
    margin: 0;
    padding: 16px 20px;
    border-bottom: 1px solid var(--_line);
    font-size: 1.125em;
    font-weight: 600;
  }

  .rows {
    position: relative;
    padding: 8px;
    overflow: auto;
    overflow-anchor: none;
    overscroll-behavior: contain;
  }

  .layout .rows [part='section'] {
    min-height: 8px;
    margin: 0;
    padding: 1em 12px 0.35em;
    border: 0;
    font-size: 0.75em;
    font-weight: 600;
  }

  .entry {
    position: relative;
    display: flex;
    border-radius: var(--_radius);
    -webkit-user-select: none;
    user-select: none;
  }

  .entry[data-dragging] {
    z-index: 1;
    background: var(--_surface);
    box-shadow:
      0 0 0 1px var(--_line),
      0 4px 14px #0003;
  }

  .entry label {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 12px;
    min-width: 0;
    padding: 6px 12px;
    overflow-wrap: anywhere;
  }

  .entry input {
    flex: none;
    width: 18px;
    height: 18px;
    margin: 0;
    accent-color: var(--_accent);
  }

  [part='editor'] .button {
    min-width: 44px;
    min-height: 44px;
  }

  .entry [aria-disabled='true'] {
    opacity: 0.3;
    cursor: default;
  }

  .entry .grip {
    cursor: grab;
    touch-action: none;
  }

  [part='editor'] footer {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    padding: 10px 12px;
    border-top: 1px solid var(--_line);
    /* Done inherits this in a browser that can't work its colour out from the accent. */
    color: Canvas;
  }

  [part='editor'] footer .button {
    max-width: 100%;
    padding: 0 18px;
    border: 1px solid transparent;
    color: var(--_accent);
    font-weight: 600;
    outline-offset: 1px;
  }

  [part='editor'] footer .done {
    margin-inline-start: auto;
    background: var(--_accent);
    color: var(--tab-on-accent, oklch(from var(--_accent) clamp(0, (0.62 - l) * 1000, 1) 0 0));
  }

  /* In a low window the heading and the footer give way, so that two rows show. */
  @media (max-height: 20rem) {
    [part='editor'] {
      max-height: calc(100dvh - 8px);
    }

    [part='editor'] :is(h2, footer) {
      padding-block: 4px;
    }

    .rows {
      min-height: 88px;
      padding-block: 0;
      overscroll-behavior: auto;
    }
  }
`;
