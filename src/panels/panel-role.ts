import { setAttributes } from '../dom/attributes.js';
import { plain } from '../dom/plain.js';
import { assignedTo } from '../dom/slots.js';
import { plainName } from '../item/protocol.js';
import type { TabItem } from '../item/tab-item.js';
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
  /** The attributes that are ours to change and remove. The page's own are left alone. */
  #added: string[] = [];

  update(item?: TabItem, frame?: Frame): void {
    const content = frame ? assignedTo(frame.slot) : [];
    const holder = frame && this.#holderOf(content, frame);
    if (holder !== this.holder) {
      for (const name of this.#added) plain(this.holder)?.removeAttribute(name);
      this.holder = holder;
      this.#added = ['role', 'aria-label', 'tabindex'].filter(
        (name) => !plain(holder)?.hasAttribute(name),
      );
    }
    // Element references need no ids, which could upset hydration.
    if (this.#item && (this.#item !== item || !holder)) this.#item.ariaControlsElements = null;
    this.#item = item;
    if (!holder || !item) return;
    item.ariaControlsElements = content;
    const wanted: Record<string, string> = {
      role: 'tabpanel',
      'aria-label': item[plainName],
      tabindex: '0',
    };
    for (const name of this.#added) setAttributes(holder, { [name]: wanted[name] ?? null });
  }

  #holderOf([first, second]: readonly Element[], { box }: Frame): Element {
    if (!first || second) return box;
    const element = plain(first);
    const role = element.getAttribute('role');
    return (role ? role === 'tabpanel' : CONTAINER.test(element.localName)) ? first : box;
  }
}
