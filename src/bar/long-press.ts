/** How long a finger rests on a tab before it drags instead of scrolling. */
export const LONG_PRESS_MS = 400;

let pressedAt = 0;

/**
 * Keeps the browser from scrolling once a finger has rested. It can't wait for the dragging code:
 * a scroll that has begun can't be taken back.
 */
export const holdToDrag = {
  passive: false,
  handleEvent(event: TouchEvent): void {
    if (event.type === 'touchstart') pressedAt = event.timeStamp;
    else if (event.cancelable && event.timeStamp - pressedAt >= LONG_PRESS_MS) {
      event.preventDefault();
    }
  },
};
