import { html, nothing } from 'lit';
import type { Core } from '../../core/core.js';
import type { BarPlace, Part } from '../../core/module.js';
import { animate, SLIDE_MS } from '../../dom/motion.js';
import { glassStyles } from '../shared/glass.styles.js';
import { SizeWatcher } from '../shared/size-watcher.js';
import { accessoryStyles } from './accessory.styles.js';

const SLOT = 'bar-accessory';

/** Shows `bar-accessory` beside the bar, and reserves room so that it doesn't cover the panels. */
export default class Accessory implements Part {
  static styles = [glassStyles, accessoryStyles];

  readonly #core: Core;
  readonly #sizes: SizeWatcher;
  /**
   * Watches the content's `hidden` attribute, because the change of size is reported a frame later.
   */
  readonly #hiding = new MutationObserver(() => this.#measure());
  /** Undefined until the bar has been rendered. */
  #isShowing?: boolean;

  constructor(core: Core) {
    this.#core = core;
    this.#sizes = new SizeWatcher(core.host, this.#measure);
  }

  get #content(): Element[] {
    const { children, tabs } = this.#core;
    return (!tabs.byValue.has(SLOT) && children.bySlot.get(SLOT)) || [];
  }

  get #elements(): { box: HTMLElement; slot: HTMLElement } {
    const box = this.#core.view.bar.querySelector('[part=accessory]') as HTMLElement;
    return { box, slot: box?.firstElementChild as HTMLElement };
  }

  renderAt(place: BarPlace): unknown {
    if (place !== 'end') return nothing;
    const content = this.#content;
    return html`
      <div part="accessory" class="glass" ?hidden=${!content.length}>
        <slot .content=${content}></slot>
      </div>
    `;
  }

  hostUpdated(): void {
    this.#sizes.watch(Object.values(this.#elements));
    this.#hiding.disconnect();
    for (const each of this.#content) this.#hiding.observe(each, { attributeFilter: ['hidden'] });
    // Measure after the content has rendered, and before the browser paints.
    queueMicrotask(this.#measure);
  }

  hostDisconnected(): void {
    this.#hiding.disconnect();
  }

  #measure = (): void => {
    const { view, placement } = this.#core;
    const { box, slot } = this.#elements;
    if (!view.bar.offsetWidth) return;
    const wasShowing = this.#isShowing;
    const isShowing = (this.#isShowing = slot.offsetHeight > 0);
    // The accessory may have another height beside a minimized bar. Keep the reserved room as it
    // is, so that the panels don't reflow.
    if (isShowing === wasShowing && view.bar.hasAttribute('data-minimize')) return;

    box.toggleAttribute('data-empty', !isShowing);
    const room = isShowing ? `calc(${box.offsetHeight}px + var(--_lift))` : '0px';
    for (const { style } of [view.bar, view.panels]) style.setProperty('--_accessory', room);
    if (isShowing && wasShowing === false) {
      const from = placement.side === 'bottom' ? '0 16px' : '0';
      animate(box, { opacity: [0, 1], translate: [from, '0'] }, SLIDE_MS);
    }
  };
}
