import { ancestorsOf } from '../../dom/flat-tree.js';
import { scrollersAround } from '../shared/scrollers.js';

/**
 * Whether a scroller around `element` ends above `y`. A box that reached `y` would make it scroll
 * further.
 */
export const isInScrollerAbove = (element: Element, y: number): boolean =>
  scrollersAround(element).some((each) => each.getBoundingClientRect().bottom < y - 1);

/**
 * Records the scroll position of each of `element`'s ancestors. Returns a function that restores
 * them.
 */
export function noteScrolling(element: Element): () => void {
  const positions = ancestorsOf(element).map((each) => [each, each.scrollTop] as const);
  return () => {
    for (const [each, top] of positions) {
      if (each.scrollTop !== top) each.scrollTo({ top, behavior: 'instant' });
    }
  };
}
