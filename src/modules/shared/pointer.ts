import { listen } from '../../dom/listen.js';

export function isPointerOn(element: Element, { clientX, clientY }: PointerEvent): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return clientX > left && clientX < right && clientY > top && clientY < bottom;
}

/**
 * Cancels the click that a release is about to fire. If a press or a key comes first, there was
 * none.
 */
export function swallowClick(down: PointerEvent): void {
  const stop = listen(down.view ?? window, ['click', 'pointerdown', 'keydown'], (event) => {
    stop();
    if (event.type !== 'click' || !(event as MouseEvent).detail) return;
    event.preventDefault();
    event.stopPropagation();
  });
}

/** Keeps a press, and the click that ends it, from the page. */
export function swallowPress(down: PointerEvent): void {
  down.preventDefault();
  down.stopPropagation();
  const stop = listen(down.view ?? window, ['mousedown', 'pointerup', 'pointercancel'], (event) => {
    if (event.type === 'mousedown') return event.preventDefault();
    stop();
    swallowClick(down);
  });
}
