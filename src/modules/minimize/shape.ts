import type { Core } from '../../core/core.js';
import { centreOf, COLUMN, directionOf, ROW, spanWithin } from '../../dom/axis.js';
import { SMALL, smallBar } from './small-bar.js';

/**
 * Measures what the minimized bar shows of a tab: its icon, or else its label. `x` and `y` are the
 * offset of that from the tab's centre. `width` is 0 for an icon.
 */
function faceOf(item: HTMLElement): { x: number; y: number; width: number } {
  const root = item.shadowRoot as ShadowRoot;
  const icon = root.querySelector('[part=icon]');
  const parts = icon ? [icon] : [...root.querySelectorAll('[part]')];
  const boxes = parts.map((part) => part.getBoundingClientRect());
  const whole = item.getBoundingClientRect();
  const left = Math.min(...boxes.map((box) => box.left));
  const right = Math.max(...boxes.map((box) => box.right));
  const [{ top, bottom } = whole] = boxes;
  return {
    x: (left + right - whole.left - whole.right) / 2,
    y: (top + bottom - whole.top - whole.bottom) / 2,
    width: icon ? 0 : right - left,
  };
}

/** Tells the styles where each part of the bar goes when it is small. */
export function measureShape({ view, children }: Core, item: HTMLElement): void {
  const { bar, viewport, list } = view;
  const style = getComputedStyle(bar);
  const { clientWidth: width, clientHeight: height } = bar;
  const button = children.bySlot.get('bar-action')?.find((each) => each.clientWidth) as
    HTMLElement | undefined;
  const face = faceOf(item);
  const small = smallBar({
    width,
    height,
    margin: parseFloat(style.marginBottom),
    safeArea: parseFloat(style.paddingBottom) - parseFloat(style.paddingTop),
    faceWidth: face.width,
    hasButton: !!button,
  });

  const direction = directionOf(bar, ROW);
  const fromLeft = (fromStart: number): number => (direction > 0 ? fromStart : width - fromStart);
  const middle = height - small.bottom - SMALL / 2;
  const centreIn = (element: HTMLElement): { x: number; y: number } => ({
    x: centreOf(spanWithin(bar, element, ROW)),
    y: centreOf(spanWithin(bar, element, COLUMN)),
  });
  // The list clips its tabs. If `bar-start` content comes before it, the list must move to the
  // capsule too.
  const listStart = fromLeft(centreIn(viewport).x) - viewport.offsetWidth / 2;
  const listX = direction * Math.min(0, small.start - listStart);
  const tab = centreIn(item);
  const lengths: Record<string, number> = {
    start: small.start,
    end: width - small.start - small.width,
    bottom: small.bottom,
    top: middle - SMALL / 2,
    'accessory-start': small.accessoryStart,
    'accessory-end': small.accessoryEnd,
    'list-x': listX,
    'tab-x': fromLeft(small.start + small.width / 2) - (tab.x - list.scrollLeft + face.x) - listX,
    'tab-y': middle - tab.y - face.y,
  };
  if (button) {
    const { x, y } = centreIn(button);
    lengths['button-x'] = fromLeft(width - small.start - SMALL / 2) - x;
    lengths['button-y'] = middle - y;
    bar.style.setProperty('--_small-button-scale', `${SMALL / button.offsetWidth}`);
  }
  for (const name in lengths) bar.style.setProperty(`--_small-${name}`, `${lengths[name]}px`);
}
