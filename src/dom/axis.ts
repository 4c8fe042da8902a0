/** The DOM's names along one axis, so that rows and side bars share their geometry code. */
export const ROW = {
  letter: 'X',
  start: 'left',
  length: 'width',
  offset: 'offsetLeft',
  size: 'offsetWidth',
  scroll: 'scrollLeft',
} as const;

export const COLUMN = {
  letter: 'Y',
  start: 'top',
  length: 'height',
  offset: 'offsetTop',
  size: 'offsetHeight',
  scroll: 'scrollTop',
} as const;

export type Axis = typeof ROW | typeof COLUMN;

/** A stretch of an axis, in layout pixels. */
export interface Span {
  start: number;
  size: number;
}

export const centreOf = ({ start, size }: Span): number => start + size / 2;

export const isRtl = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';

/** -1 for a right-to-left row, whose first tab is at the far end of the axis. Otherwise 1. */
export const directionOf = (element: Element, axis: Axis): number =>
  axis === ROW && isRtl(element) ? -1 : 1;

/**
 * Where `element` lies in `container`, before any scrolling. Offsets, unlike client rectangles,
 * ignore transforms, so this holds while a dialog scales open or a tab is dragged.
 */
export function spanWithin(container: HTMLElement, element: HTMLElement, axis: Axis): Span {
  // A slotted element's `offsetParent` is outside the shadow root, so both offsets are summed up to
  // the page and then subtracted.
  const offsetOnPage = (node: HTMLElement | null): number =>
    node ? node[axis.offset] + offsetOnPage(node.offsetParent as HTMLElement | null) : 0;
  return { start: offsetOnPage(element) - offsetOnPage(container), size: element[axis.size] };
}
