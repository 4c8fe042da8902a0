import { ancestorsOf } from '../../dom/flat-tree.js';

/** Whether `element` lets the user scroll its own box. The root's overflow is the window's. */
export function isScroller(element: Element, axis: 'X' | 'Y', overflows = /auto|scroll/): boolean {
  const { documentElement: root, body } = element.ownerDocument;
  // So is the body's, unless the root has one.
  const isWindows =
    element === root || (element === body && getComputedStyle(root).overflow === 'visible');
  return !isWindows && overflows.test(getComputedStyle(element)[`overflow${axis}`]);
}

/** The boxes around `element` that scroll up and down, nearest first, without the window. */
export const scrollersAround = (element: Element, overflows?: RegExp): Element[] =>
  ancestorsOf(element).filter((each) => isScroller(each, 'Y', overflows));
