import { setAttributes } from '../../dom/attributes.js';
import { plain } from '../../dom/plain.js';
import { assignedTo } from '../../dom/slots.js';
import { plainName } from '../../item/protocol.js';
import type { TabItem } from '../../item/tab-item.js';
import type { Frame } from './frame.js';

/** Elements that lose no meaning by becoming a tab panel: plain containers and custom elements. */
const CONTAINER = /^(div|section|article|p|span)$|-/;

/**
 * Makes the selected panel the one `tabpanel`. The page's own element takes the role where it can,
 * because testing tools don't look into shadow roots; otherwise the box around it does.
 */
export class PanelRole {
  /** The element that has the role. */
  holder?: Element;

  #item?: TabItem;
  /** The attributes that we wrote. One that has another value now is the page's, and is left alone. */
  #written: Record<string, string> = {};

  update(item?: TabItem, frame?: Frame): void {
    const content = frame ? assignedTo(frame.slot) : [];
    const holder = frame && this.#holderOf(content, frame);
    if (holder !== this.holder) {
      this.#write({ role: null, 'aria-label': null, tabindex: null });
      this.holder = holder;
    }
    // Element references need no ids, which could upset hydration.
    if (this.#item && (this.#item !== item || !holder)) this.#item.ariaControlsElements = null;
    this.#item = item;
    if (!holder || !item) return;
    item.ariaControlsElements = content;
    this.#write({ role: 'tabpanel', 'aria-label': item[plainName], tabindex: '0' });
  }

  #write(wanted: Record<string, string | null>): void {
    const { holder } = this;
    const written = this.#written;
    this.#written = {};
    for (const [name, value] of holder ? Object.entries(wanted) : []) {
      const current = plain(holder)?.getAttribute(name);
      if (current !== null && current !== written[name]) continue;
      setAttributes(holder as Element, { [name]: value });
      if (value) this.#written[name] = value;
    }
  }

  #holderOf([first, second]: readonly Element[], { box }: Frame): Element {
    if (!first || second) return box;
    const element = plain(first);
    const role = element.getAttribute('role');
    return (role ? role === 'tabpanel' : CONTAINER.test(element.localName)) ? first : box;
  }
}
