import { listen, windowOf } from '../../dom/listen.js';
import { ScrollReturn, type ScrollGoal } from '../shared/scroll-return.js';
import { hasFragment, isDeliberate } from './scroll-rules.js';

/** How long to wait for a route's content. */
const PATIENCE_MS = 10_000;
/** A router scrolls within this many frames of changing the content. */
const FRESH_FRAMES = 20;
const SCROLL_KEYS = /^(Arrow(Up|Down)|Page(Up|Down)|Home|End| )$/;

/**
 * Scrolls a route back to its position. The URL, the content and a router's jump to the top come in
 * any order, so this scrolls again before each paint, even at the goal, until the user takes over.
 */
export class RouteReturn extends ScrollReturn {
  readonly #view: Window;
  readonly #deadline = performance.now() + PATIENCE_MS;
  readonly #observer = new MutationObserver(() => (this.#quietFrames = 0));
  readonly #stopListening: () => void;
  #quietFrames = 0;
  /** How far the scroller could scroll at the last check. */
  #end = 0;
  #isAtGoal = false;

  /** `from` is the expected `scrollTop`, if that is known. Any other means that the user has scrolled. */
  constructor(host: Element, goal: () => ScrollGoal, from?: number) {
    super(goal);
    this.#view = windowOf(host);
    this.reached = from;
    for (const root of [host, host.ownerDocument]) {
      this.#observer.observe(root, { childList: true, subtree: true });
    }
    const inputs = ['wheel', 'touchmove', 'keydown', 'pointerdown'] as const;
    this.#stopListening = listen(this.#view, inputs, (event) => {
      const scrolls = 'key' in event ? SCROLL_KEYS.test(event.key) : event.type !== 'pointerdown';
      if (scrolls || this.#isAtGoal) this.stop();
    });
    this.#view.requestAnimationFrame(this.#onFrame);
  }

  override stop(): void {
    super.stop();
    this.#observer.disconnect();
    this.#stopListening();
  }

  /** Stops if someone else has scrolled on purpose. */
  checkForScroll(): void {
    if (this.isOver) return;
    const [scroller, goalTop] = this.goal();
    const { scrollTop: top, scrollHeight, clientHeight } = scroller;
    const end = scrollHeight - clientHeight;
    const hasResized = end !== this.#end;
    if (hasResized) this.#quietFrames = 0;
    this.#end = end;
    const drift = {
      top,
      end,
      expected: this.reached ?? top,
      isFresh: this.#quietFrames < FRESH_FRAMES,
      isAnchored: hasResized && this.#isAtGoal && goalTop > 0,
      isSmooth: getComputedStyle(scroller).scrollBehavior === 'smooth',
      hasFragment: hasFragment(location),
    };
    // Accept the browser's scroll anchoring now. The next check sees no resize, and would blame the user.
    if (drift.isAnchored) this.reached = top;
    if (isDeliberate(drift)) this.stop();
  }

  #onFrame = (): void => {
    this.checkForScroll();
    if (this.isOver) return;
    this.#isAtGoal = this.scroll();
    this.#quietFrames++;
    if (performance.now() > this.#deadline) this.stop();
    else this.#view.requestAnimationFrame(this.#onFrame);
  };
}
