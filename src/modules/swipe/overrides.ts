type Styles = Partial<Record<keyof CSSStyleDeclaration & string, string>>;

export const px = (length: number): string => `${length}px`;

/** Sets inline styles, and later clears only those, since other code styles the same elements. */
export class Overrides {
  readonly #blanks = new Map<HTMLElement, Styles>();

  set(element: HTMLElement, styles: Styles): void {
    Object.assign(element.style, styles);
    const blanks = Object.fromEntries(Object.keys(styles).map((name) => [name, '']));
    this.#blanks.set(element, { ...this.#blanks.get(element), ...blanks });
  }

  clear(): void {
    for (const [element, blanks] of this.#blanks) Object.assign(element.style, blanks);
    this.#blanks.clear();
  }
}
