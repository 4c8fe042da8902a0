import { css } from 'lit';
import type { Extension } from '../../core/extension.js';
import { animate, SLIDE_MS, SPRING } from '../../dom/motion.js';
import type { Needs } from '../feature.js';

const styles = css`
  /* With no text to clip to, the pill itself paints nothing but still passes its colour on. */
  [part='indicator']:not(:empty) {
    background-clip: text;
  }

  [part='indicator'] > div {
    position: absolute;
    inset: 0;
    margin: auto;
    border-radius: inherit;
    background-color: inherit;
  }

  [part='indicator'] > .middle {
    border-radius: 0;
  }
`;

const OUTER_HALF = { X: ['0 50% 0 0', '0 0 0 50%'], Y: ['0 0 50%', '50% 0 0'] };

type Parts = Needs<'view' | 'placement'>;

/**
 * Scaling a pill would squash its corners. While it changes length it is drawn as two round caps,
 * which only move, and a square middle, which only scales.
 */
export default class Pill implements Extension {
  static styles = [styles];

  readonly #core: Parts;

  constructor(core: Parts) {
    this.#core = core;
  }

  indicatorSlides(slide: Animation, from: number, to: number): void {
    if (this.#core.host.indicator !== 'pill' || Math.abs(from - to) < 1) return;
    const { letter, length } = this.#core.placement.axis;
    const pill = this.#core.view.indicator;
    const cap = Math.min(pill.offsetWidth, pill.offsetHeight, from - 1, to - 1);

    const piece = (size: number, transformAt: (pillLength: number) => string): HTMLElement => {
      const element = pill.appendChild(document.createElement('div'));
      element.style[length] = `${size}px`;
      const transform = [transformAt(from), transformAt(to)];
      animate(element, { transform }, SLIDE_MS, { easing: SPRING, fill: 'forwards' });
      return element;
    };
    pill.replaceChildren();
    const middle = piece(to, (whole) => `scale${letter}(${(whole - cap) / to})`);
    middle.className = 'middle';
    const caps = [-1, 1].map((side) => {
      const element = piece(cap, (whole) => `translate${letter}(${(side * (whole - cap)) / 2}px)`);
      // Only the outer half, or a translucent colour would show the overlap.
      element.style.clipPath = `inset(${OUTER_HALF[letter][side < 0 ? 0 : 1]})`;
      return element;
    });
    slide.onfinish = slide.oncancel = () => [middle, ...caps].forEach((each) => each.remove());
  }
}
