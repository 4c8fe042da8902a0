import type { Extension } from '../../core/extension.js';
import { directionOf } from '../../dom/axis.js';
import { animate } from '../../dom/motion.js';
import type { Needs } from '../feature.js';

const DURATION_MS = 260;
const SLIDE_DISTANCE = 40;

type Parts = Needs<'panels' | 'placement' | 'selection' | 'tabs'>;

/** Brings a newly selected panel in. The old one goes at once, so that two never show. */
export default class Transition implements Extension {
  readonly #core: Parts;
  #shown: string;
  /** Where the panel comes from, until a framework has rendered it. */
  #pendingSide = 0;

  constructor(core: Parts) {
    this.#core = core;
    this.#shown = core.host.hasUpdated ? core.selection.selected : '';
  }

  hostUpdated(): void {
    const { host, panels, placement, selection, tabs } = this.#core;
    const indexOf = (value: string): number => tabs.all.findIndex((tab) => tab.value === value);
    if (selection.selected !== this.#shown) {
      const isOnward = indexOf(selection.selected) > indexOf(this.#shown);
      this.#pendingSide = this.#shown ? (isOnward ? 1 : -1) : 0;
      this.#shown = selection.selected;
    }
    const frame = panels.selectedFrame;
    const side = this.#pendingSide;
    if (!frame || !side) return;
    this.#pendingSide = 0;

    if (host.transition !== 'none') animate(frame.box, { opacity: [0, 1] }, DURATION_MS);
    if (host.transition === 'slide') {
      const { axis } = placement;
      const distance = side * directionOf(host, axis) * SLIDE_DISTANCE;
      const transform = [`translate${axis.letter}(${distance}px)`, 'none'];
      animate(frame.box, { transform }, DURATION_MS);
      // Or the page would grow a scrollbar for the length of the slide.
      animate(frame.element, { [`overflow${axis.letter}`]: ['clip', 'clip'] }, DURATION_MS);
    }
  }
}
