import { setAttributes } from '../../dom/attributes.js';
import { isTemplate } from '../../dom/content.js';
import { focusInPlace, isFocusLost } from '../../dom/focus.js';
import { listen } from '../../dom/listen.js';
import { unclobbered } from '../../dom/unclobbered.js';
import type { TabKey } from '../../model/tab-keys.js';
import type { Core } from '../core.js';

const stamps = new WeakSet<Node>();
const destroyed = new WeakSet<Node>();

/**
 * Whether a node is a stamp: a host's copy of a `<template>` panel. A DOM-morphing library may
 * reuse a stamp's element for the page's own markup, and removes `data-stamped` when it does.
 */
export const isStamp = (node: Node): boolean =>
  stamps.has(node) && (node as Element).hasAttribute('data-stamped');

/** Whether a stamp's removal was the host's own doing. */
export const isDestroyedStamp = (node: Node): boolean => destroyed.has(node);

/**
 * Whether `element` is a stamp from copied markup, such as Turbo's cached page. Its template is
 * stamped afresh, so the panel would show twice.
 */
export const isCopiedStamp = (element: Element, sameSlot: readonly Element[]): boolean =>
  unclobbered(element).hasAttribute('data-stamped') && sameSlot.some(isTemplate);

let stampCount = 0;

/** A template's copy in the page: a `<div>` right after it. */
class Stamp {
  readonly element = document.createElement('div');
  /** True until the template has been copied, and again when the template changes. */
  isStale = true;
  /**
   * The stamp's tab. The page may rename the tab and the template's `slot` at different moments,
   * and the stamp has to survive in between.
   */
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
    // React adds a template's children to the element, not to its `content`, so both are watched.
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

  /**
   * Puts the stamp after its template. A DOM-morphing library removes stamps, as they aren't in its
   * markup, so this may be putting it back.
   */
  place(hasSiblingDiv: boolean): void {
    const { element } = this;
    const template = this.#template;
    setAttributes(element, { slot: template.slot });
    if (element.parentNode === template.parentNode) return;
    if (hasSiblingDiv) this.#identify();
    template.after(element);
    // Removing the stamp dropped the focus. Restore it in a microtask, once the stamp is slotted
    // again.
    queueMicrotask(() => isFocusLost(element) && focusInPlace(this.#focused));
  }

  fill(): void {
    const { content, childNodes } = this.#template;
    this.isStale = false;
    // `cloneNode`, not `importNode`, so that custom elements in the copy are constructed only once
    // they are in the page.
    this.element.replaceChildren(...[content, ...childNodes].map((node) => node.cloneNode(true)));
  }

  destroy(): void {
    this.#observer.disconnect();
    destroyed.add(this.element);
    if (isStamp(this.element)) this.element.remove();
  }

  /**
   * Gives the stamp an id. Without one, a DOM-morphing library would reuse it for the next `<div>`
   * of the new markup.
   */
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

  /** The stamp for `template`. It is empty until `fill` is called. */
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
      // An evicted stamp is kept if the user has typed in it. It must follow its template's `slot`
      // too.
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
