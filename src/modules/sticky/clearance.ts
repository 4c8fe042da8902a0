import type { ReactiveController } from 'lit';
import type { Core } from '../../core/core.js';
import { ancestorsOf } from '../../dom/flat-tree.js';
import { listen, listenOnWindow, windowOf } from '../../dom/listen.js';
import { fragmentTarget } from '../shared/fragment.js';
import { isRendered } from '../shared/is-rendered.js';
import { hearRouters, watchUrl } from '../shared/url-watch.js';
import { reachOf, scrollportOf } from './scrollport.js';

/** Room for a focus ring. */
const GAP = 8;
/** A smooth scroll may take a few frames to start, so wait this long to be sure that none is coming. */
const FRAMES_AT_REST = 10;
/** A router may change the URL well before it renders the page. */
const FRAMES_TO_APPEAR = 60;

/**
 * Brings focus and fragments out from under the bar. `scroll-padding` would do so for the whole
 * page, and make the browser scroll to the bar's own tabs.
 */
export class Clearance implements ReactiveController {
  readonly #core: Core;
  readonly #isOn: () => boolean;
  #frame = 0;

  constructor(core: Core, isOn: () => boolean) {
    const { host, view } = core;
    this.#core = core;
    this.#isOn = isOn;
    listenOnWindow(host, ['wheel', 'touchmove'], this.#stop);
    listenOnWindow(host, ['hashchange', 'load'], () => this.followFragment());
    // Neither a router's link nor one to the current fragment causes `hashchange`.
    listenOnWindow(host, ['click'], (event) => {
      if (event.composedPath().some((each) => (each as HTMLAnchorElement).hash)) {
        this.followFragment();
      }
    });
    hearRouters();
    watchUrl(host, (change) => change !== 'traverse' && location.hash && this.followFragment());
    listen(view.panels, ['focusin'], (event) => {
      const [focused] = event.composedPath() as [Element];
      // Don't scroll an element that was just pressed: it would move from under the pointer before the click.
      const isPointedAt = focused.matches(':hover:not(:focus-visible)');
      if (!isPointedAt) this.#follow(() => focused);
    });
    host.addController(this);
  }

  hostConnected(): void {
    if (location.hash) this.followFragment();
  }

  hostDisconnected(): void {
    this.#stop();
  }

  #stop = (): void => windowOf(this.#core.host).cancelAnimationFrame?.(this.#frame);

  followFragment(): void {
    this.#follow(() => fragmentTarget(location.hash));
  }

  /** Watches the browser's own scroll to an element, and redirects it if it ends under the bar. */
  #follow(find: () => Element | undefined): void {
    const view = windowOf(this.#core.host);
    let top: number | undefined;
    let atRest = 0;
    let isRedirected = false;
    const check = (): void => {
      if (!this.#isOn()) return;
      const target = find();
      const now = target?.getBoundingClientRect().top;
      atRest = now === top ? atRest + 1 : 0;
      top = now;
      const isOver = atRest === (target ? FRAMES_AT_REST : FRAMES_TO_APPEAR);
      if (target && (!isRedirected || isOver)) isRedirected = this.#uncover(target);
      if (!isOver) this.#frame = view.requestAnimationFrame(check);
    };
    this.#stop();
    this.#frame = view.requestAnimationFrame?.(check);
  }

  #uncover(target: Element): boolean {
    const { bar, panels } = this.#core.view;
    const around = [target, ...ancestorsOf(target)];
    const panelsAt = around.indexOf(panels);
    if (panelsAt < 0 || !isRendered(target)) return false;
    const port = scrollportOf(bar);
    const edge = port.origin + reachOf(bar);
    const { top, bottom } = target.getBoundingClientRect();
    // A tall element that starts above the scrollport and ends below the bar is in sight already.
    const isCovered =
      top < edge - 1 && (top > port.top - 1 || (bottom > port.top && bottom < edge + GAP));
    const isPinned = (each: Element): boolean =>
      /fixed|sticky/.test(getComputedStyle(each).position);
    if (!isCovered || around.slice(0, panelsAt).some(isPinned)) return false;
    port.scroller.scrollTo({ top: port.scroller.scrollTop + top - edge - GAP });
    return true;
  }
}
