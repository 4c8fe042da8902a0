import { css } from 'lit';
import type { Core } from '../../core/core.js';
import type { Part } from '../../core/module.js';
import { addAttributes } from '../../dom/added-attributes.js';
import { animate } from '../../dom/motion.js';
import { Announcer, announcerStyles } from '../shared/announcer.js';
import { styleItem } from '../shared/style-item.js';
import { waitingFor } from './waiting-for.js';

const PULSE_MS = 800;
/** A shorter hold, such as the frame that a view transition needs, isn't announced. */
const SILENT_MS = 200;

/** Used in two shadow roots: the host's, for the More button, and the waiting item's. */
const styles = css`
  [part][data-waiting],
  :host([data-waiting]:not([disabled])) {
    background: var(--_tint);
    /* Forced colours drop the tint, and make this outline visible. */
    outline: 2px dotted transparent;
    cursor: progress;
  }

  :host([data-waiting]:focus-visible) {
    outline: 2px solid var(--_accent);
  }
`;

function setWaiting(element: Element, isWaiting: boolean): void {
  element.toggleAttribute('data-waiting', isWaiting);
  addAttributes(element, { 'aria-busy': isWaiting ? 'true' : null }, true);
}

/**
 * Marks the tab that the user chose, or the More button if it overflows, while the switch is
 * delayed.
 */
export default class Waiting implements Part {
  static styles = [announcerStyles, styles];

  readonly #core: Core;
  readonly #announcer = new Announcer();
  #marked?: Element;
  #pulse?: Animation;

  constructor(core: Core) {
    this.#core = core;
    // Not at the end of the bar, which Lit clears when the first button is added there.
    core.view.viewport.append(this.#announcer.region);
  }

  hostUpdated(): void {
    const { shared, strip, tabs } = this.#core;
    const tab = tabs.byValue.get(waitingFor(this.#core) ?? '');
    if (tab) styleItem(tab.item, styles);
    this.#mark(tab && strip.overflowing.includes(tab) ? shared.moreButton : tab?.item);
  }

  hostDisconnected(): void {
    this.#mark();
  }

  #mark(element?: Element): void {
    if (element === this.#marked) return;
    this.#pulse?.cancel();
    if (this.#marked) setWaiting(this.#marked, false);
    this.#marked = element;
    this.#announcer.clear();
    if (!element) return;
    // The delay also lets the live region arrive first: a screen reader ignores text added with it.
    setTimeout(() => {
      if (element === this.#marked) this.#announcer.say(this.#core.host.labels.waiting);
    }, SILENT_MS);
    setWaiting(element, true);
    this.#pulse = animate(element, { opacity: [1, 0.55] }, PULSE_MS, {
      easing: 'ease-in-out',
      direction: 'alternate',
      iterations: Infinity,
    });
  }
}
