import type { View } from '../../contracts/view.js';

/** `--tab-gap`, in pixels. */
export const gapIn = ({ tabs }: View): number => parseFloat(getComputedStyle(tabs).columnGap) || 0;
