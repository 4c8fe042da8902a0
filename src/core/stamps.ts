const stamps = new WeakSet<Node>();

/** Whether a host, not the page, added this child. */
export const isStamp = (node: Node): boolean => stamps.has(node);

export const isTemplate = (element: Element): element is HTMLTemplateElement =>
  element.localName === 'template';

/** Whether `element` came with a copy of a host's markup, and so would double a template's panel. */
export const isCopiedStamp = (element: Element, sameSlot: readonly Element[]): boolean =>
  element.hasAttribute('data-stamped') && sameSlot.some(isTemplate);

/** One host's stamped templates. Each lives in a `<div>` right after its template. */
export class Stamps {
  readonly #byTemplate = new Map<HTMLTemplateElement, HTMLElement>();
  /** Stamps stay empty until they are slotted, so that their content connects at its real size. */
  readonly #unfilled = new Map<HTMLElement, HTMLTemplateElement>();

  /** The element that stands for `template`. */
  of(template: HTMLTemplateElement): HTMLElement {
    let stamp = this.#byTemplate.get(template);
    if (!stamp) {
      stamp = document.createElement('div');
      stamp.toggleAttribute('data-stamped');
      stamps.add(stamp);
      this.#byTemplate.set(template, stamp);
      this.#unfilled.set(stamp, template);
    }
    if (stamp.slot !== template.slot) stamp.slot = template.slot;
    if (stamp.parentNode !== template.parentNode) template.after(stamp);
    return stamp;
  }

  fill(): void {
    for (const [stamp, template] of this.#unfilled) {
      this.#unfilled.delete(stamp);
      // Cloned inert, so that its elements are constructed in the page, not before it.
      stamp.append(template.content.cloneNode(true));
    }
  }

  destroy(isDead: (template: HTMLTemplateElement) => boolean): void {
    for (const [template, stamp] of this.#byTemplate) {
      if (!isDead(template)) continue;
      this.#byTemplate.delete(template);
      stamp.remove();
    }
  }
}
