import { css } from 'lit';
import type { Core } from '../../core/core.js';
import { animate, SLIDE_MS, SPRING } from '../../dom/motion.js';
import { readTogether } from '../../dom/surveyor.js';
import { splitPill } from '../shared/split-pill.js';

const styles = css`
  /*
   * While the pill is drawn in pieces, the indicator itself must paint nothing, yet keep the colour
   * that the pieces inherit. It has no text, so clipping to text does that.
   */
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

/** Keeps a pill's corners round while it slides to a tab of another length. */
export default class Pill {
  static styles = [styles];

  readonly #core: Core;

  constructor(core: Core) {
    this.#core = core;
    core.on('slide', (slide, from, to) => {
      const { isPill } = core.geometry.indicator;
      if (isPill && Math.abs(from - to) >= 1) void this.#stretch(slide, from, to);
    });
  }

  async #stretch(slide: Animation, from: number, to: number): Promise<void> {
    const { view, placement } = this.#core;
    const size = await readTogether(() => {
      const { offsetWidth, offsetHeight } = view.indicator;
      return { offsetWidth, offsetHeight };
    });
    if (slide.playState !== 'running') return;
    const pieces = splitPill(view.indicator, placement.axis, [from, to], size);
    for (const [element, transformAt] of pieces) {
      const transform = [transformAt(from), transformAt(to)];
      animate(element, { transform }, SLIDE_MS, { easing: SPRING, fill: 'forwards' });
    }
    slide.onfinish = slide.oncancel = () => pieces.forEach(([element]) => element.remove());
  }
}
