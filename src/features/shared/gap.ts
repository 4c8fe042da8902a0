import type { View } from '../../contracts/view.js';

/** `--tab-gap`, in pixels. */
export const gapIn = ({ track }: View): number =>
  parseFloat(getComputedStyle(track.firstElementChild as Element).columnGap) || 0;
