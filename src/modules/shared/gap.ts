import type { View } from '../../core/view.js';

/** `--tab-gap`, in pixels. */
export const gapIn = ({ tabs }: View): number => parseFloat(getComputedStyle(tabs).columnGap) || 0;
