import type { View } from '../core/view.js';

/** The groups of a long bar that aren't laid out until the user first heads for them. */
const FAR = '.track:not(.whole) .group:nth-of-type(n + 3)';

export const isFar = (item?: Element): boolean => !!item?.assignedSlot?.closest(FAR);

/** From here on every tab has its exact place. */
export const layOutFarTabs = ({ track }: View): void => track.classList.add('whole');
