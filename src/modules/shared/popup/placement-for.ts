import type { Placement, Side } from '@floating-ui/dom';
import type { Core } from '../../../core/core.js';
import { isRtl } from '../../../dom/axis.js';

/** A menu opens away from the bar, towards the panel. */
export function placementFor({ host, placement }: Core, isAligned: boolean): Placement {
  const [towardsEnd, towardsStart]: [Side, Side] = isRtl(host)
    ? ['left', 'right']
    : ['right', 'left'];
  const sides = { top: 'bottom', bottom: 'top', start: towardsEnd, end: towardsStart } as const;
  const side = sides[placement.side];
  return isAligned ? `${side}-end` : side;
}
