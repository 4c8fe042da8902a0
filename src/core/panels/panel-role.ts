import { addAttributes } from '../../dom/added-attributes.js';
import { isElement, throughSlots } from '../../dom/flat-tree.js';
import { listenInside } from '../../dom/listen.js';
import { assignedTo } from '../../dom/slots.js';
import { afterTask } from '../../dom/timing.js';
import { unclobbered } from '../../dom/unclobbered.js';
import { plainName } from '../../item/protocol.js';
import type { TabItem } from '../../item/tab-item.js';
import type { Core } from '../core.js';
import type { Frame } from './frame.js';

/** Elements that lose no meaning by becoming a tab panel: plain containers and custom elements. */
const CONTAINER = /^(div|section|article|p|span)$|-/;

/**
 * Whether an element's class, or one that it extends, may set a role through `ElementInternals`.
 * No API shows such a role, and calling `attachInternals()` to find out would break the component.
 * `HTMLElement` itself is left out: in jsdom, its source defines that method.
 */
const usesInternals = (type: typeof HTMLElement): boolean =>
  type.prototype instanceof HTMLElement &&
  (/attachInternals/.test(type as unknown as string) ||
    usesInternals(Object.getPrototypeOf(type) as typeof HTMLElement));

function canBePanel(element: Element): boolean {
  const role = element.getAttribute('role');
  return role
    ? role === 'tabpanel'
    : CONTAINER.test(element.localName) &&
        !usesInternals(element.constructor as typeof HTMLElement);
}

/** Replaces each `<slot>` with the elements that it forwards. */
const forwardedBy = (children: readonly Element[]): Element[] =>
  children.flatMap(throughSlots).filter(isElement);

/**
 * Points a tab at its panel. Element references need no ids, which could upset hydration. They
 * leave `aria-controls` empty, so any other value is the page's, and stays.
 */
export function setControls(item: TabItem | undefined, panel: Element[] | null): void {
  if (item && !item.getAttribute('aria-controls')) item.ariaControlsElements = panel;
}

/**
 * Makes the selected panel the one `tabpanel`. The page's own element takes the role where it can,
 * because testing tools don't look into shadow roots; otherwise the box around it does.
 */
export class PanelRole {
  /** The element that has the role. */
  holder?: Element;

  readonly #core: Core;
  #item?: TabItem;
  /** The holder, while the browser is deciding what a press inside it focuses. */
  #pressed?: Element;

  constructor(core: Core) {
    const { host } = (this.#core = core);
    // A `tabindex` would make the panel take a click's focus, and PageDown and Tab would then start
    // from the panel instead of from the place that was clicked.
    listenInside(host, ['mousedown'], (event) => {
      if (!event.composedPath().includes(this.holder as Element)) return;
      this.#setPressed(this.holder);
      void afterTask().then(() => this.#setPressed());
    });
    listenInside(host, ['slotchange'], ({ target }) => {
      if ((target as Node).parentNode === host) host.requestUpdate();
    });
  }

  update(item?: TabItem, frame?: Frame): void {
    const { host, children } = this.#core;
    const content = forwardedBy(frame ? assignedTo(frame.slot) : []);
    const [first, second] = content;
    const holder =
      item && (first && !second && canBePanel(unclobbered(first)) ? first : frame?.box);
    // In a copy of a host's markup, any panel may have come with the role.
    const former = host.hasUpdated
      ? [this.holder]
      : forwardedBy([...children.bySlot.values()].flat());
    for (const each of former) {
      if (each && each !== holder)
        addAttributes(each, { role: null, 'aria-label': null, tabindex: null });
    }
    if (this.#item !== item || !holder) setControls(this.#item, null);
    this.holder = holder;
    this.#item = holder && item;
    if (!holder) return;
    setControls(item, content);
    addAttributes(holder, { role: 'tabpanel', 'aria-label': item[plainName] });
    this.#setPressed(this.#pressed);
  }

  /** Gives the holder its `tabindex`, unless it is the pressed one. */
  #setPressed(pressed?: Element): void {
    const { holder } = this;
    this.#pressed = pressed;
    if (holder) addAttributes(holder, { tabindex: holder === pressed ? null : '0' });
  }
}
