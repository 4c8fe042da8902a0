import type { Axis } from '../../dom/axis.js';

const OUTER_HALF = { X: ['0 50% 0 0', '0 0 0 50%'], Y: ['0 0 50%', '50% 0 0'] };

export type Piece = readonly [element: HTMLElement, transformAt: (pillLength: number) => string];

/**
 * Scaling a pill would squash its corners. While it changes between `lengths` it is drawn as two
 * round caps, which only move, and a square middle, which only scales. The caller removes them.
 */
export function splitPill(
  pill: HTMLElement,
  axis: Axis,
  lengths: readonly number[],
  measured: Pick<HTMLElement, Axis['size']> = pill,
): Piece[] {
  const { letter, length } = axis;
  const cap = Math.min(measured.offsetWidth, measured.offsetHeight, Math.min(...lengths) - 1);
  const unscaled = measured[axis.size];
  const add = (size: number): HTMLElement => {
    const element = pill.appendChild(document.createElement('div'));
    element.style[length] = `${size}px`;
    return element;
  };
  pill.replaceChildren();
  const middle = add(unscaled);
  middle.className = 'middle';
  const caps = [-1, 1].map((side): Piece => {
    const element = add(cap);
    // Draw only the outer half of a cap. With a translucent colour, its overlap with the middle
    // would show.
    element.style.clipPath = `inset(${OUTER_HALF[letter][side < 0 ? 0 : 1]})`;
    return [element, (whole) => `translate${letter}(${(side * (whole - cap)) / 2}px)`];
  });
  return [[middle, (whole) => `scale${letter}(${(whole - cap) / unscaled})`], ...caps];
}
