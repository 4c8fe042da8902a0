import { scrollersAround } from '../shared/scrollers.js';

/** The box that a sticky element sticks in. Its edges are in the window's coordinates. */
export interface Scrollport {
  scroller: Element;
  top: number;
  /** Where a sticky element's `top` counts from. */
  origin: number;
}

export function scrollportOf(element: Element): Scrollport {
  const { documentElement: root, scrollingElement } = element.ownerDocument;
  const [scroller] = scrollersAround(element, /auto|scroll|hidden/);
  if (!scroller) return { scroller: scrollingElement ?? root, top: 0, origin: 0 };
  const top = scroller.getBoundingClientRect().top + scroller.clientTop;
  return { scroller, top, origin: top + parseFloat(getComputedStyle(scroller).paddingTop) };
}

/** How far below the origin a stuck bar ends. Its margin holds the accessory. */
export function reachOf(bar: HTMLElement): number {
  const { top, marginBottom } = getComputedStyle(bar);
  return parseFloat(top) + bar.getBoundingClientRect().height + parseFloat(marginBottom);
}
