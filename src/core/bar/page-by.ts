import { centreOf, type Span } from '../../dom/axis.js';

/** So much of a tab is only padding, and may lie in a fade. */
const SLACK = 12;

/**
 * Where a scroll button takes the view: the first tab that isn't whole in it, going `way`, comes to
 * its near edge. `clear` is the part of the view outside the fades. Returns the view's new centre.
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
