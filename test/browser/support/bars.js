import { ICON, values } from './markup.js';
import { frames } from './wait.js';

export const FULL_PAGE = '<style>html, body { height: 100%; margin: 0 }</style>';

export const block = (height, attributes = '') =>
  `<div style="height:${height}px" ${attributes}>Text</div>`;

export const iconItems = (spec) =>
  values(spec)
    .map((value) => `<tab-item value="${value}">${ICON}Tab ${value}</tab-item>`)
    .join('');

export const PLAYER = '<div slot="bar-accessory" id="player"><button>Play</button></div>';

/** Not every engine's driver has a wheel, so this sends the event and makes the scroll. */
export async function wheel(scroller, distance) {
  scroller.dispatchEvent(new WheelEvent('wheel', { bubbles: true, composed: true }));
  scroller.scrollBy({ top: distance, behavior: 'instant' });
  await frames();
}

/** Whether a click in the middle of `element` would reach it. */
export function isOnTop(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  const hit = element.getRootNode().elementFromPoint(left + width / 2, top + height / 2);
  return element.contains(hit);
}
