import type { Core } from '../../core/core.js';
import type { Part } from '../../core/module.js';
import { ancestorsOf } from '../../dom/flat-tree.js';
import { warn } from '../../dom/warn.js';
import type { TabSource } from '../../model/selection.js';
import { SizeWatcher } from '../shared/size-watcher.js';
import { Clearance } from './clearance.js';
import { Ground } from './ground.js';
import { Places } from './places.js';
import { reachOf, scrollportOf } from './scrollport.js';
import { stickyStyles } from './sticky.styles.js';

/** After a switch from one of these sources, another host or the browser scrolls the page. */
const SCROLLED_BY_OTHERS: readonly (TabSource | undefined)[] = ['sync', 'url', 'reveal'];

/** Each host's instance, by the box around its panels, so that a nested host can find the outer ones. */
const instances = new WeakMap<Element, Sticky>();

/** Keeps a top bar in sight while its panel scrolls by. */
export default class Sticky implements Part {
  static styles = [stickyStyles];

  readonly #core: Core;
  readonly #clearance: Clearance;
  readonly #places: Places;
  readonly #sizes: SizeWatcher;
  #owesScroll = false;

  constructor(core: Core) {
    this.#core = core;
    this.#clearance = new Clearance(core, () => this.#isOn);
    this.#places = new Places(core);
    this.#sizes = new SizeWatcher(core.host, this.#stack);
    core.host.addController(new Ground(core));
    instances.set(core.view.panels, this);
    core.shared.scrollOnSwitch = (value) => this.#scrollOnSwitch(value);
  }

  get #isOn(): boolean {
    const { host, placement } = this.#core;
    return host.sticky && placement.side === 'top' && !host.barHidden;
  }

  /** With `navigation`, the router scrolls. */
  get #keepsPlaces(): boolean {
    const { mode, placement } = this.#core;
    return this.#isOn && placement.scroller === 'page' && !mode.followsUrl;
  }

  #scrollOnSwitch(value: string): number | undefined {
    return this.#keepsPlaces && this.#places.isStuck ? this.#places.distanceTo(value) : undefined;
  }

  /** Measures before the render, while the former panel is still in place. */
  hostUpdate(): void {
    const { notices, switchedFrom } = this.#core;
    if (!switchedFrom || !this.#keepsPlaces) return;
    this.#places.leave(switchedFrom);
    this.#owesScroll = this.#places.isStuck && !SCROLLED_BY_OTHERS.includes(notices.change?.source);
  }

  hostUpdated(): void {
    const { host, notices, selection, view } = this.#core;
    if (host.sticky && host.placement !== 'top') {
      warn(host, `sticky needs placement="top", not "${host.placement}".`);
    }
    if (this.#owesScroll) this.#places.returnTo(selection.selected);
    this.#owesScroll = false;
    if (notices.change?.source === 'reveal') this.#clearance.followFragment();
    // The depth lowers the bar's `z-index`, so that it passes behind the bars of the hosts around it.
    const depth = ancestorsOf(host).filter((each) => each.matches('[part=panel]')).length;
    view.bar.style.setProperty('--_depth', `${depth}`);
    // Watch the bar anew, so that the observer calls `#stack` even if the size is unchanged.
    this.#sizes.watch([]);
    this.#sizes.watch([view.bar]);
  }

  /** Puts this bar below those around it, and tells those inside where it ends. */
  #stack = (): void => {
    const { bar, panels } = this.#core.view;
    const around = ancestorsOf(bar);
    const isNested = around
      .slice(0, around.indexOf(scrollportOf(bar).scroller))
      .map((each) => instances.get(each))
      .some((outer) => outer && outer.#isOn);
    bar.toggleAttribute('data-nested', isNested);
    panels.style.setProperty('--_outer-edge', this.#isOn ? `${reachOf(bar)}px` : '');
  };
}
