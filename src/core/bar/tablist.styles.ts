import { css } from 'lit';

/** The viewport holds the scroll buttons and the list; the list scrolls the track. */
export const tablistStyles = css`
  .viewport,
  [part='tablist'],
  .track,
  .tabs {
    position: relative;
    display: flex;
  }

  .viewport,
  [part='tablist'] {
    flex: auto;
    min-width: 0;
    min-height: 0;
  }

  [part='tablist'] {
    --_toward: to right;
    overflow: auto hidden;
    scroll-padding: 40px;
    scrollbar-width: none;
  }

  /* Safari has scrollbar-width only from 18.2. */
  [part='tablist']::-webkit-scrollbar {
    display: none;
  }

  /*
   * A grid, so that the list prefers the width of all its tabs but can shrink to nothing. A flex
   * row would force that width on its ancestors.
   */
  .row [part='tablist'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }

  .row .track {
    width: max-content;
  }

  /* The track always has a transform, so that the start of a scroll animation causes no layout. */
  .track {
    /*
     * Stop the fades' sizes here. If the tabs inherited them, each change would restyle every tab.
     */
    --_before: initial;
    --_after: initial;
    flex: none;
    translate: 0;
  }

  :is(.before, .after) .track {
    will-change: transform;
  }

  .tabs,
  .group {
    flex: auto;
    gap: var(--tab-gap);
  }

  .group {
    display: flex;
    flex-direction: inherit;
    contain: paint;
  }

  .track:not(.whole) .group:nth-of-type(n + 3) {
    content-visibility: auto;
    contain-intrinsic-size: var(--_group-size, 2000px 0);
  }

  .justify-center .track {
    margin-inline: auto;
  }

  .justify-end .track {
    margin-inline: auto 0;
  }

  .justify-stretch .track {
    --_flex: 1 0 0%;
    flex-grow: 1;
    min-width: 100%;
  }

  .before {
    --_before: var(--_fade, 32px);
  }

  .after {
    --_after: var(--_fade, 32px);
  }

  /*
   * An edge with more tabs beyond it fades over 32px. The rest of --_fade is fully transparent, to
   * leave room for the scroll button.
   */
  :is(.before, .after) [part='tablist'] {
    mask-image: linear-gradient(
      var(--_toward),
      transparent calc(var(--_before, 0px) - 32px),
      #000 var(--_before, 0px) calc(100% - var(--_after, 0px)),
      transparent calc(100% - var(--_after, 0px) + 32px)
    );
  }

  /* Left and right, not start and end: scrolling is physical, whatever the text's direction. */
  [part='scroll-button'] {
    position: absolute;
    inset: 0 auto 0 0;
    display: none;
    min-width: 28px;
    min-height: 28px;
  }

  .onward {
    inset: 0 0 0 auto;
    scale: -1;
  }

  [part='scroll-button']::before {
    content: '';
    padding: 3px;
    border: solid;
    border-width: 0 0 2px 2px;
    rotate: 45deg;
  }

  @media not (pointer: coarse) {
    .viewport {
      --_fade: 54px;
    }

    .before .back,
    .after .onward {
      display: flex;
    }
  }
`;
