export interface Space {
  /** The length that tabs may fill when there is no More button. */
  whole: number;
  /** The length that tabs may fill beside the More button. */
  besideMore: number;
  /** `max-tabs`: the most buttons in the bar, counting More. */
  places: number;
}

/** In pixels. At a fractional zoom, rounding must not push out a tab that fits exactly. */
const TOLERANCE = 0.05;

/** How many tabs the bar holds, given their sizes and the selected index. At least one. */
export function countFitting(sizes: readonly number[], selected: number, space: Space): number {
  const total = sizes.reduce((sum, size) => sum + size, 0);
  if (sizes.length <= space.places && total <= space.whole + TOLERANCE) return sizes.length;

  let fitting = 1;
  let leading = 0;
  for (let count = 1; count < Math.min(sizes.length, space.places); count++) {
    const last = sizes[Math.max(count - 1, selected)] ?? 0;
    if (leading + last <= space.besideMore + TOLERANCE) fitting = count;
    leading += sizes[count - 1] ?? 0;
  }
  return fitting;
}

/** The first `count` tabs and the rest. A selected tab from the rest takes the bar's last place. */
export function splitAt<T>(
  tabs: readonly T[],
  count: number,
  selected?: T,
): [bar: readonly T[], menu: readonly T[]] {
  if (count >= tabs.length) return [tabs, []];
  const bar = tabs.slice(0, count);
  if (selected && tabs.includes(selected, count)) bar[count - 1] = selected;
  const inBar = new Set(bar);
  return [bar, tabs.filter((tab) => !inBar.has(tab))];
}
