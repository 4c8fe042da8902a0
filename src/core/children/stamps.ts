import { setAttributes } from '../../dom/attributes.js';
import { isTemplate } from '../../dom/content.js';
import { focusInPlace, isFocusLost } from '../../dom/focus.js';
import { listen } from '../../dom/listen.js';
import { plain } from '../../dom/plain.js';
import type { TabKey } from '../../model/tab-keys.js';
import type { Core } from '../core.js';

const stamps = new WeakSet<Node>();
const destroyed = new WeakSet<Node>();

/** Whether a host added this child, and no morph has turned it into one of the page's since. */
export const isStamp = (node: Node): boolean =>
  stamps.has(node) && (node as Element).hasAttribute('data-stamped');

/** Whether a stamp's removal was the host's own doing. */
export const isDestroyedStamp = (node: Node): boolean => destroyed.has(node);

/** Whether `element` came with a copy of a host's markup, and so would double a template's panel. */
export const isCopiedStamp = (element: Element, sameSlot: readonly Element[]): boolean =>
  plain(element).hasAttribute('data-stamped') && sameSlot.some(isTemplate);

let stampCount = 0;

/** A template's copy in the page: a `<div>` right after it. */
class Stamp {
  readonly element = document.createElement('div');
  /** Whether the template has changed since it was copied, or has yet to be. */
  isStale = true;
  /** Its tab, which may be renamed a moment before or after the template is. */
  key?: TabKey;

  readonly #template: HTMLTemplateElement;
  readonly #observer: MutationObserver;
  #focused?: HTMLElement;

  constructor(template: HTMLTemplateElement, onChange: () => void) {
    const { element } = this;
    this.#template = template;
    stamps.add(element);
    element.toggleAttribute('data-stamped');
    this.#observer = new MutationObserver(() => {
      this.isStale = true;
      onChange();
    });
    // React puts a template's children in the element itself.
    for (const source of [template, template.content]) {
      const attributes = source !== template;
      this.#observer.observe(source, {
        subtree: true,
        childList: true,
        characterData: true,
        attributes,
      });
    }
    listen(element, ['focusin'], ({ target }) => {
      this.#focused = target as HTMLElement;
      this.#identify();
    });
    listen(element, ['focusout'], () =>
      queueMicrotask(() => {
        if (element.isConnected && !element.matches(':focus-within')) this.#focused = undefined;
      }),
    );
  }

  /** Also puts it back after a morph, whose markup doesn't have it, took it out. */
  place(hasSiblingDiv: boolean): void {
    const { element } = this;
    const template = this.#template;
    setAttributes(element, { slot: template.slot });
    if (element.parentNode === template.parentNode) return;
    if (hasSiblingDiv) this.#identify();
    template.after(element);
    // Once it is slotted again.
    queueMicrotask(() => isFocusLost(element) && focusInPlace(this.#focused));
  }

  fill(): void {
    const { content, childNodes } = this.#template;
    this.isStale = false;
    // Cloned inert, so that its elements are constructed in the page, not before it.
    this.element.replaceChildren(...[content, ...childNodes].map((node) => node.cloneNode(true)));
  }

  destroy(): void {
    this.#observer.disconnect();
    destroyed.add(this.element);
    if (isStamp(this.element)) this.element.remove();
  }

  /** A morph would turn a `<div>` without an id into the next `<div>` of the new markup. */
  #identify(): void {
    this.element.id ||= `tab-host-stamp-${++stampCount}`;
  }
}

/** One host's stamped templates. */
export class Stamps {
  readonly #byTemplate = new Map<HTMLTemplateElement, Stamp>();
  readonly #core: Core;

  constructor(core: Core) {
    this.#core = core;
  }

  /** The element that stands for `template`. It is empty until `fill`. */
  of(template: HTMLTemplateElement, hasSiblingDiv: boolean): HTMLElement {
    const { host, keys } = this.#core;
    const stamp = this.#byTemplate.get(template) ?? new Stamp(template, () => host.requestUpdate());
    stamp.key = keys.of(template.slot);
    this.#byTemplate.set(template, stamp);
    stamp.place(hasSiblingDiv);
    return stamp.element;
  }

  /** Runs once stamps are slotted, so that their content connects at its real size. */
  fill(holdsDraft: (value: string) => boolean): void {
    for (const [{ slot }, stamp] of this.#byTemplate) {
      // An evicted stamp that holds a draft isn't placed again, yet has to follow a rename.
      setAttributes(stamp.element, { slot });
      if (stamp.isStale && !(holdsDraft(slot) && stamp.element.firstChild)) stamp.fill();
    }
  }

  destroy(isDead: (template: HTMLTemplateElement, value: string) => boolean): void {
    for (const [template, stamp] of this.#byTemplate) {
      if (!isDead(template, stamp.key?.value ?? '') && isStamp(stamp.element)) continue;
      this.#byTemplate.delete(template);
      this.#core.emit('discard', stamp.element);
      stamp.destroy();
    }
  }
}
