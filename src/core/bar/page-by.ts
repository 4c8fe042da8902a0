import { centreOf, type Span } from '../../dom/axis.js';

/**
 * This many pixels at a tab's edge are only padding. A tab counts as visible even if they are in a
 * fade.
 */
const SLACK = 12;

/**
 * Works out where a scroll button scrolls to. The first tab in direction `way` that isn't fully
 * visible comes to the near edge of `clear`, the part of the list between the fades. Returns the
 * position to centre the list on.
 */
export function pageBy(tabs: readonly Span[], clear: Span, way: number): number {
  // From here on, positions count in the direction of travel.
  const near = (span: Span): number => way * centreOf(span) - span.size / 2;
  const far = (span: Span): number => near(span) + span.size;
  // A tab that is too long for the view counts as seen once it is centred.
  const isAhead = (tab: Span): boolean =>
    far(tab) > far(clear) + SLACK && way * (centreOf(tab) - centreOf(clear)) > 1;
  const [next] = tabs.filter(isAhead).sort((a, b) => near(a) - near(b));
  if (!next) return way * Infinity;
  return way * (near(next) + Math.max(next.size, clear.size) / 2);
}
