import { html, nothing } from 'lit';
import type { Core } from '../../core/core.js';
import type { BarPlace, Part } from '../../core/module.js';
import { focusedNear } from '../../dom/focus.js';
import { warn } from '../../dom/warn.js';
import type { TabItem } from '../../item/tab-item.js';
import { glassStyles } from '../shared/glass.styles.js';
import { minimizeStyles } from './minimize.styles.js';
import { Morph } from './morph.js';
import { UserScrolls } from './user-scrolls.js';

/** Matches what stays visible and usable while the bar is minimized. */
const STAYING = '[part=accessory], .bar-action';

/** Decides when a bottom bar shrinks to its selected tab, and when it returns. */
export default class Minimize implements Part {
  static styles = [glassStyles, minimizeStyles];

  readonly #core: Core;
  readonly #morph: Morph;
  readonly #scrolls: UserScrolls;
  readonly #states?: CustomStateSet;
  #selected?: TabItem;
  #isSmall = false;

  constructor(core: Core) {
    this.#core = core;
    this.#selected = core.selectedTab?.item;
    this.#morph = new Morph(core, this.#expand);
    this.#scrolls = new UserScrolls(core, (way) =>
      way === 'up' ? this.#expand() : this.#shrink(),
    );
    for (const type of ['focusin', 'keydown'])
      core.view.bar.addEventListener(type, this.#expandForFocusOrKey);
    try {
      const { states } = core.host.attachInternals();
      // Chrome before 125 throws on a state whose name has no leading dashes.
      if (CSS.supports('selector(:state(minimized))')) this.#states = states;
    } catch {
      // A subclass has called `attachInternals()` already, so `:state(minimized)` can't be set.
    }
  }

  get #isOn(): boolean {
    const { host, placement } = this.#core;
    return host.minimize && placement.side === 'bottom' && !host.barHidden;
  }

  /**
   * The capsule is the minimized bar's background. It needs no key handler, because focus on a tab
   * expands the bar.
   */
  renderAt(place: BarPlace): unknown {
    return place === 'end'
      ? html`<div class="capsule glass" @click=${this.#expand}></div>`
      : nothing;
  }

  hostUpdated(): void {
    const { host, selectedTab } = this.#core;
    if (host.minimize && host.placement !== 'bottom' && host.placement !== 'adaptive') {
      warn(host, `minimize needs placement="bottom" or "adaptive", not "${host.placement}".`);
    }
    if (selectedTab?.item !== this.#selected || !this.#isOn) {
      this.#scrolls.endGesture();
      this.#expand();
    }
    this.#selected = selectedTab?.item;
    // Measure after the items have rendered.
    if (this.#isSmall) queueMicrotask(this.#morph.remeasure);
  }

  hostDisconnected(): void {
    this.#expand();
  }

  #expandForFocusOrKey = (event: Event): void => {
    if (!event.composedPath().some((each) => (each as Element).matches?.(STAYING))) this.#expand();
  };

  #shrink(): void {
    const item = this.#selected;
    if (this.#isSmall || !this.#isOn || !item?.offsetWidth || this.#isInUse()) return;
    this.#isSmall = true;
    this.#states?.add('minimized');
    this.#morph.shrinkTo(item);
  }

  #expand = (): void => {
    if (!this.#isSmall) return;
    this.#isSmall = false;
    this.#states?.delete('minimized');
    void this.#morph.grow();
  };

  /**
   * Whether a menu or Edit is open, or the keyboard's focus is on something that minimizing would
   * hide.
   */
  #isInUse(): boolean {
    const { host, view } = this.#core;
    const root = host.shadowRoot as ShadowRoot;
    const focused = focusedNear(host);
    return (
      !!root.querySelector('[popover][data-open], dialog[open]') ||
      (!!focused?.matches(':focus-visible') &&
        view.bar.matches(':focus-within') &&
        !view.bar.querySelector(`:is(${STAYING}):focus-within`))
    );
  }
}
