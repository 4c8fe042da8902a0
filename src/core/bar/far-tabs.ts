import type { ItemTab } from '../item-tab.js';
import type { View } from '../view.js';
import type { Axis } from '../../dom/axis.js';

/** The groups of a long bar that aren't laid out until the user first heads for them. */
const FAR = '.track:not(.whole) .group:nth-of-type(n + 3)';

export const isFar = (tab?: ItemTab): boolean => !!tab?.child.assignedSlot?.closest(FAR);

/** From here on every tab has its exact place. */
export const layOutFarTabs = ({ track }: View): void => track.classList.add('whole');

/** For a list that has scrolled, perhaps past groups whose size was a guess: what shows stays put. */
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
