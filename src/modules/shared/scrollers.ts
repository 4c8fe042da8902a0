import { ancestorsOf } from '../../dom/flat-tree.js';

/**
 * Whether `element` is a scroll container. The root element isn't: its `overflow` applies to the
 * window.
 */
export function isScroller(element: Element, axis: 'X' | 'Y', overflows = /auto|scroll/): boolean {
  const { documentElement: root, body } = element.ownerDocument;
  // The body's `overflow` applies to the window too, unless the root has its own.
  const scrollsWindow =
    element === root || (element === body && getComputedStyle(root).overflow === 'visible');
  return !scrollsWindow && overflows.test(getComputedStyle(element)[`overflow${axis}`]);
}

/** The boxes around `element` that scroll up and down, nearest first, without the window. */
export const scrollersAround = (element: Element, overflows?: RegExp): Element[] =>
  ancestorsOf(element).filter((each) => isScroller(each, 'Y', overflows));
