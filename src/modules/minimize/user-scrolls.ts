import type { ReactiveController } from 'lit';
import type { Core } from '../../core/core.js';
import { ancestorsOf } from '../../dom/flat-tree.js';
import { listen, listenOnWindow } from '../../dom/listen.js';
import { ScrollDirection, type ScrollPosition } from './scroll-direction.js';

const INPUT_EVENTS = ['wheel', 'touchmove', 'pointerdown', 'pointerover', 'keydown'] as const;
const SCROLLING_KEYS = ['ArrowDown', 'PageDown', 'End', ' '];
/** A scroller shorter than this share of the visible height counts as a control, and is ignored. */
const LEAST_SHARE = 1 / 3;

function positionOf(scroller: Element): ScrollPosition {
  const range = scroller.scrollHeight - scroller.clientHeight;
  const countsFromEnd = range && getComputedStyle(scroller).flexDirection === 'column-reverse';
  return { top: scroller.scrollTop + (countsFromEnd ? range : 0), range };
}

/**
 * Reports which way the content is scrolled, whichever element scrolls it. A `scroll` event doesn't
 * say whether a script caused it, so `down` is reported only if the user's latest input can scroll.
 */
export class UserScrolls implements ReactiveController {
  readonly #core: Core;
  readonly #report: (direction: 'down' | 'up') => void;
  readonly #direction = new ScrollDirection();
  readonly #positions = new WeakMap<Element, ScrollPosition>();
  #stops: (() => void)[] = [];
  #isUserScrolling = false;

  constructor(core: Core, report: (direction: 'down' | 'up') => void) {
    this.#core = core;
    this.#report = report;
    listenOnWindow(core.host, INPUT_EVENTS, this.#noteInput);
    listenOnWindow(core.host, ['click', 'popstate'], this.endGesture);
    core.host.addController(this);
  }

  hostConnected(): void {
    const { host } = this.#core;
    const roots = new Set([host, ...ancestorsOf(host)].map((each) => each.getRootNode()));
    this.#stops = [host.renderRoot, ...roots].map((root) =>
      listen(root, ['scroll'], this.#noteScroll),
    );
  }

  hostDisconnected(): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.endGesture();
  }

  endGesture = (): void => {
    this.#isUserScrolling = false;
    this.#direction.reset();
  };

  #noteInput = (event: Event): void => {
    const { host, view } = this.#core;
    if (!host.minimize) return;
    if (event.type === 'keydown') {
      this.#isUserScrolling = SCROLLING_KEYS.includes((event as KeyboardEvent).key);
    } else if (event.type !== 'pointerover') {
      this.#isUserScrolling = true;
    }
    const path = event.composedPath();
    const panelsAt = path.indexOf(view.panels);
    (path as Node[]).forEach((node, index) => {
      if (node.nodeType === Node.ELEMENT_NODE && !this.#positions.has(node as Element)) {
        this.#positions.set(node as Element, positionOf(node as Element));
      } else if (node.nodeType === Node.DOCUMENT_FRAGMENT_NODE && index < panelsAt) {
        // `scroll` events don't leave a shadow root, so listen in each one inside a panel. The
        // listener is collected with that root.
        listen(node, ['scroll'], this.#noteScroll);
      }
    });
  };

  #noteScroll = ({ target }: Event): void => {
    const { host } = this.#core;
    const page = host.ownerDocument;
    const scroller = (target === page ? page.scrollingElement : target) as Element | null;
    if (!scroller || !host.minimize) return;
    const from = this.#positions.get(scroller);
    const to = positionOf(scroller);
    this.#positions.set(scroller, to);
    if (!from || from.top === to.top || !this.#scrollsContent(scroller)) return;
    const direction = this.#direction.follow(from, to);
    if (!this.#isUserScrolling && to.top > from.top) this.#direction.reset();
    else if (direction) this.#report(direction);
  };

  #scrollsContent(scroller: Element): boolean {
    const { host, view } = this.#core;
    const around = [scroller, ...ancestorsOf(scroller)];
    const panelsAt = around.indexOf(view.panels);
    if (panelsAt < 0) {
      return (
        this.#core.placement.scroller === 'page' && ancestorsOf(view.panels).includes(scroller)
      );
    }
    const visible = Math.min(host.offsetHeight, host.ownerDocument.documentElement.clientHeight);
    return (
      scroller.clientHeight >= visible * LEAST_SHARE &&
      !around.slice(0, panelsAt).some((each) => each.matches('textarea, dialog, [popover]'))
    );
  }
}
