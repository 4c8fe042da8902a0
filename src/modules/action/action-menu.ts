import { html } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import type { Core } from '../../core/core.js';
import type { BarPlace, MissedEvent, Part } from '../../core/module.js';
import { addAttributes } from '../../dom/added-attributes.js';
import { setAttributes } from '../../dom/attributes.js';
import { childHolding } from '../../dom/flat-tree.js';
import { focusInPlace } from '../../dom/focus.js';
import { animate, SPRING } from '../../dom/motion.js';
import { dropFurtherClicks } from '../shared/popup/further-clicks.js';
import { placementFor } from '../shared/popup/placement-for.js';
import { Popup } from '../shared/popup/popup.js';
import { popupStyles } from '../shared/popup/popup.styles.js';
import { actionMenuStyles } from './action-menu.styles.js';
import { markResets } from './resets.js';

const STAGGER_MS = 45;

const nameOf = (element: Element): string =>
  (element.getAttribute('aria-label') ?? element.textContent).trim();

/** Makes `bar-action` a menu button, which fans out the `bar-menu` buttons. */
export default class ActionMenu implements Part {
  static styles = [popupStyles, actionMenuStyles];

  readonly #core: Core;
  readonly #fan = createRef<HTMLElement>();
  #popup?: Popup;
  #button?: HTMLElement;
  /** The entries that have been given the role. */
  #menuItems: HTMLElement[] = [];

  constructor(core: Core, missed: MissedEvent[]) {
    this.#core = core;
    const { host } = core;
    // Listen while capturing, so that the focus is back on the button before an entry's handler
    // opens a dialog. The dialog then returns the focus to the button.
    host.addEventListener('click', (click) => this.#handleClick(click), true);
    host.addEventListener('keydown', (event) => {
      const isArrow = event.key === 'ArrowDown' || event.key === 'ArrowUp';
      if (!isArrow || !this.#button || childHolding(host, event.target) !== this.#button) return;
      event.preventDefault();
      this.#open(event.key === 'ArrowUp' ? -1 : 0);
    });
    queueMicrotask(() => {
      for (const [{ type }, path] of missed) {
        if (type === 'click' && this.#button && path.includes(this.#button)) this.#open(0);
      }
    });
  }

  get #entries(): HTMLElement[] {
    return (this.#core.children.bySlot.get('bar-menu') ?? []) as HTMLElement[];
  }

  renderAt(place: BarPlace): unknown {
    if (place !== 'end') return;
    return html`<div class="fan" role="menu" popover="manual" tabindex="0" ${ref(this.#fan)}>
      <slot .content=${this.#entries}></slot>
    </div>`;
  }

  hostUpdated(): void {
    const { host, children } = this.#core;
    const action = children.bySlot.get('bar-action')?.[0] as HTMLElement | undefined;
    const button = this.#entries.length ? action : undefined;
    if (button !== this.#button || host.barHidden) this.#close(false);
    if (this.#button && button !== this.#button) {
      addAttributes(this.#button, { 'aria-haspopup': null, 'aria-expanded': null });
    }
    const entries = button ? this.#entries : [];
    for (const entry of this.#menuItems) {
      if (!entries.includes(entry)) addAttributes(entry, { role: null, tabindex: null });
    }
    this.#button = button;
    this.#menuItems = entries;
    if (!button) return;
    this.#describeButton();
    setAttributes(this.#fan.value as HTMLElement, { 'aria-label': nameOf(button) });
    for (const entry of entries) addAttributes(entry, { role: 'menuitem', tabindex: '-1' }, true);
  }

  hostDisconnected(): void {
    this.#close(false);
  }

  #describeButton(): void {
    const states = { 'aria-haspopup': 'menu', 'aria-expanded': `${!!this.#popup}` };
    if (this.#button) addAttributes(this.#button, states, true);
  }

  #handleClick(click: Event): void {
    const child = childHolding(this.#core.host, click.target);
    if (!child) return;
    if (child.slot === 'bar-menu') dropFurtherClicks(click);
    if (child === this.#button && !this.#popup) this.#open(0);
    else if (child === this.#button || child.slot === 'bar-menu') this.#close(true);
  }

  #open(focusIndex: number): void {
    const { host, placement } = this.#core;
    const button = this.#button;
    if (!button) return;
    if (!this.#popup) {
      markResets(host, this.#entries);
      this.#popup = new Popup({
        menu: this.#fan.value as HTMLElement,
        button,
        placement: placementFor(this.#core, placement.isColumn),
        gap: 4,
        dimsPage: true,
        entries: () => this.#entries.filter((entry) => !entry.matches(':disabled, [hidden]')),
        nameOf,
        onDismiss: (returnsFocus) => this.#close(returnsFocus),
      });
      this.#describeButton();
      this.#fanOut(placement.side !== 'top');
    }
    this.#popup.focus(focusIndex);
  }

  /** Animates the entries out from the action button, the nearest first. */
  #fanOut(isUpwards: boolean): void {
    const entries = isUpwards ? this.#entries.toReversed() : this.#entries;
    entries.forEach((entry, index) => {
      const distance = (isUpwards ? 1 : -1) * 24 * (index + 1);
      const keyframes = { opacity: [0, 1], scale: [0.5, 1], translate: [`0 ${distance}px`, '0 0'] };
      animate(entry, keyframes, 300, {
        easing: SPRING,
        delay: index * STAGGER_MS,
        fill: 'backwards',
      });
    });
  }

  #close(returnsFocus: boolean): void {
    if (!this.#popup) return;
    if (returnsFocus) focusInPlace(this.#button);
    this.#popup.close();
    this.#popup = undefined;
    this.#describeButton();
  }
}
