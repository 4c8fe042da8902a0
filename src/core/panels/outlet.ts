import { setAttributes } from '../../dom/attributes.js';
import { plain } from '../../dom/plain.js';
import { assign } from '../../dom/slots.js';
import { TabItem } from '../../item/tab-item.js';
import type { Children } from '../children/children.js';
import { isStamp } from '../children/stamps.js';
import type { Core } from '../core.js';

export function isOutletContent(node: Node, { wrappers }: Children): boolean {
  const { nodeType, localName, slot, data } = plain(node as Element & Text);
  if (nodeType === Node.TEXT_NODE) return !!data.trim();
  // In markup that was parsed elsewhere, a host upgrades before its items do.
  const isItem = node instanceof TabItem || localName?.endsWith('tab-item');
  return slot === '' && !isItem && !isStamp(node) && !wrappers.has(node as Element);
}

/** Shows what belongs to no tab: a router's content, and `no-tabs` while that is so. */
export class Outlet {
  readonly #core: Core;
  #slot?: HTMLSlotElement;

  constructor(core: Core) {
    this.#core = core;
  }

  /** Most hosts never need one. */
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
    const hasTabs = tabs.shown.length || children.areArriving;
    const routed = host.navigation ? [...host.childNodes, ...arriving] : [];
    const content = [
      ...((!hasTabs && children.bySlot.get('no-tabs')) || []),
      ...new Set(routed.filter((node) => isOutletContent(node, children))),
    ];
    if (!content.length && !this.#slot) return;
    const { slot } = this;
    assign(slot, content as Element[]);
    setAttributes(slot, { part: host.navigation ? 'panel' : null });
    slot.parentElement?.toggleAttribute('hidden', !content.length);
  }
}
