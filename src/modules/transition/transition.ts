import type { Core } from '../../core/core.js';
import type { Part } from '../../core/module.js';
import type { Frame } from '../../core/panels/frame.js';
import { directionOf } from '../../dom/axis.js';
import { childHolding } from '../../dom/flat-tree.js';
import { windowOf } from '../../dom/listen.js';
import { animate } from '../../dom/motion.js';

const DURATION_MS = 260;
const SLIDE_DISTANCE = 40;
const MARGINS = { X: ['marginLeft', 'marginRight'], Y: ['marginTop', 'marginBottom'] } as const;

/**
 * Animates a newly selected panel in. The former panel is hidden at once, so that two never show.
 */
export default class Transition implements Part {
  readonly #core: Core;
  /**
   * 1 or -1 for the side that the new panel comes from, until that panel exists; otherwise 0. A
   * framework may render it after the switch.
   */
  #pendingSide = 0;

  constructor(core: Core) {
    this.#core = core;
  }

  hostUpdated(): void {
    const { host, cache, panels, selection, switchedFrom, tabs } = this.#core;
    const { selected } = selection;
    const indexOf = (value: string): number => tabs.all.findIndex((tab) => tab.value === value);
    if (switchedFrom) {
      const isOnward = indexOf(selected) > indexOf(switchedFrom.value);
      // After a swipe, the panel is on screen already.
      this.#pendingSide = selected && !cache.isExtra(selected) ? (isOnward ? 1 : -1) : 0;
    }
    const frame = panels.selectedFrame;
    const side = this.#pendingSide;
    if (!frame || !side) return;
    this.#pendingSide = 0;

    if (host.transition !== 'none') this.#fade(frame);
    if (host.transition === 'slide') this.#slide(frame, side);
  }

  /**
   * Opacity makes the panel a stacking context, which would put a modal inside it under a bar that
   * has a `z-index`. So the fade is cancelled if the panel's content covers the bar.
   */
  #fade({ box }: Frame): void {
    const fade = animate(box, { opacity: [0, 1] }, DURATION_MS);
    if (!fade) return;
    // In the next frame, a handler or a framework has opened any modal, and nothing is painted yet.
    windowOf(box).requestAnimationFrame(() => {
      const { host, view } = this.#core;
      if (!host.isConnected || getComputedStyle(view.bar).zIndex === 'auto') return;
      const effect = fade.effect as KeyframeEffect;
      effect.target = null;
      if (this.#coversBar(box)) fade.cancel();
      effect.target = box;
    });
  }

  #coversBar(box: Element): boolean {
    const { host, view } = this.#core;
    const { left, top, width, height } = view.bar.getBoundingClientRect();
    const root = host.getRootNode() as Document | ShadowRoot;
    const hit = childHolding(host, root.elementFromPoint(left + width / 2, top + height / 2));
    return box.contains(hit?.assignedSlot ?? null);
  }

  /**
   * Animates margins, because a transform or `position` would become the containing block of the
   * page's positioned content.
   */
  #slide({ element }: Frame, side: number): void {
    const { host, placement, view } = this.#core;
    const { axis } = placement;
    const distance = side * directionOf(host, axis) * SLIDE_DISTANCE;
    const [before, after] = MARGINS[axis.letter];
    const margins = { [before]: [`${distance}px`, '0px'], [after]: [`${-distance}px`, '0px'] };
    // A trace of padding keeps the content's own margins from collapsing with these.
    animate(element, { ...margins, paddingBlock: ['.02px', '.02px'] }, DURATION_MS);
    // Without clipping, the page would have a scrollbar during the slide.
    animate(view.panels, { [`overflow${axis.letter}`]: ['clip', 'clip'] }, DURATION_MS);
  }
}
