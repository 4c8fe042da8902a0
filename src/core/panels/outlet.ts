import { setAttributes } from '../../dom/attributes.js';
import { assign } from '../../dom/slots.js';
import type { Core } from '../core.js';

/**
 * Shows the children that belong to no tab: a router's content, and the `no-tabs` slot while no tab
 * shows.
 */
export class Outlet {
  readonly #core: Core;
  #slot?: HTMLSlotElement;

  constructor(core: Core) {
    this.#core = core;
  }

  /** The slot is made at its first use, because most hosts never need it. */
  get slot(): HTMLSlotElement {
    if (!this.#slot) {
      const box = Object.assign(document.createElement('div'), {
        className: 'outlet',
        hidden: true,
      });
      this.#core.view.panels.prepend(box);
      this.#slot = box.appendChild(document.createElement('slot'));
    }
    return this.#slot;
  }

  fill(arriving: Node[] = []): void {
    const { host, children, tabs } = this.#core;
    const { outlet } = this.#core.mode;
    const hasTabs = tabs.shown.length || children.areArriving;
    const routed = outlet ? [...host.childNodes, ...arriving] : [];
    const content = [
      ...((!hasTabs && children.bySlot.get('no-tabs')) || []),
      ...new Set(routed.filter((node) => outlet?.holds(node, children))),
    ];
    if (!content.length && !this.#slot) return;
    const { slot } = this;
    assign(slot, content as Element[]);
    setAttributes(slot, { part: outlet ? 'panel' : null });
    slot.parentElement?.toggleAttribute('hidden', !content.length);
  }
}
