import { ancestorsOf } from '../../dom/flat-tree.js';
import { scrollersAround } from '../shared/scrollers.js';

/** Whether a scroller around `element` ends above `y`, and so would grow for a box that got there. */
export const isInScrollerAbove = (element: Element, y: number): boolean =>
  scrollersAround(element).some((each) => each.getBoundingClientRect().bottom < y - 1);

/** Notes how far all that is around `element` is scrolled. Returns what puts that back. */
export function noteScrolling(element: Element): () => void {
  const positions = ancestorsOf(element).map((each) => [each, each.scrollTop] as const);
  return () => {
    for (const [each, top] of positions) {
      if (each.scrollTop !== top) each.scrollTo({ top, behavior: 'instant' });
    }
  };
}
