import type { ItemTab } from '../item-tab.js';
import type { View } from '../view.js';
import type { Axis } from '../../dom/axis.js';

/**
 * A long bar has its tabs in groups. The browser skips the layout of the third and later groups,
 * and guesses their size, until the track gets the class `whole`.
 */
const FAR = '.track:not(.whole) .group:nth-of-type(n + 3)';

export const isFar = (tab?: ItemTab): boolean => !!tab?.child.assignedSlot?.closest(FAR);

/** Lays out every group, so that each tab has its exact position. */
export const layOutFarTabs = ({ track }: View): void => track.classList.add('whole');

/**
 * Lays out every group of a list that has scrolled. Guessed sizes turn into real ones, so this
 * scrolls by the difference, to keep the visible tabs where they are.
 */
export function layOutInPlace(view: View, { start, length, scroll }: Axis): void {
  const { list, track } = view;
  if (track.classList.contains('whole')) return;
  const box = list.getBoundingClientRect();
  const anchor = [...list.querySelectorAll(FAR)].find((group) => {
    const rect = group.getBoundingClientRect();
    const depth = box[start] + box[length] / 2 - rect[start];
    return depth >= 0 && depth < rect[length];
  });
  const before = anchor?.getBoundingClientRect()[start] ?? 0;
  layOutFarTabs(view);
  if (!anchor) return;
  const shift = anchor.getBoundingClientRect()[start] - before;
  list[scroll] += shift;
}
