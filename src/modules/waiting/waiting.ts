import { css } from 'lit';
import type { Core } from '../../core/core.js';
import type { Part } from '../../core/module.js';
import { addAttributes } from '../../dom/added-attributes.js';
import { animate } from '../../dom/motion.js';
import { afterPaint } from '../../dom/timing.js';
import { Announcer, announcerStyles } from '../shared/announcer.js';
import { styleItem } from '../shared/style-item.js';
import { waitingFor } from './waiting-for.js';

const BREATH_MS = 800;

/** For the More button, and for an item. */
const styles = css`
  [part][data-waiting],
  :host([data-waiting]:not([disabled])) {
    background: var(--_tint);
    /* Seen in forced colours, which have no tint. */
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

/** Shows which tab the user chose, while the page holds the switch. */
export default class Waiting implements Part {
  static styles = [announcerStyles, styles];

  readonly #core: Core;
  readonly #announcer = new Announcer();
  #marked?: Element;
  #breath?: Animation;

  constructor(core: Core) {
    this.#core = core;
    core.view.bar.append(this.#announcer.region);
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
    this.#breath?.cancel();
    if (this.#marked) setWaiting(this.#marked, false);
    this.#marked = element;
    this.#announcer.clear();
    if (!element) return;
    // A live region that arrives with its words isn't spoken.
    void afterPaint().then(() => {
      if (element === this.#marked) this.#announcer.say(this.#core.host.labels.waiting);
    });
    setWaiting(element, true);
    this.#breath = animate(element, { opacity: [1, 0.55] }, BREATH_MS, {
      easing: 'ease-in-out',
      direction: 'alternate',
      iterations: Infinity,
    });
  }
}
