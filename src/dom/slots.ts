/** A slot that says what it wants to show, as in `<slot .content=${elements}>`. */
type ContentSlot = HTMLSlotElement & { content?: readonly Element[] };

const assigned = new WeakMap<HTMLSlotElement, readonly Element[]>();

export const isSameList = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a === b || (a.length === b.length && a.every((entry, index) => entry === b[index]));

export const assignedTo = (slot: HTMLSlotElement): readonly Element[] => assigned.get(slot) ?? [];

/** Assigns elements to a slot. Skips a repeat, which makes the browser revisit every child. */
export function assign(slot: HTMLSlotElement, elements: readonly Element[] = []): void {
  // jsdom has no manual assignment.
  if (!isSameList(assignedTo(slot), elements)) slot.assign?.(...elements);
  assigned.set(slot, elements);
}

/** Gives each slot under `root` its `content`. */
export function fillSlots(root: ParentNode): void {
  for (const slot of root.querySelectorAll<ContentSlot>('slot')) assign(slot, slot.content);
}

/** The child of `parent` that is, or holds, `node`. */
export function childHolding(parent: Element, node: unknown): Element | undefined {
  let child = node as Node | null | undefined;
  while (child && child.parentNode !== parent) child = child.parentNode;
  return (child ?? undefined) as Element | undefined;
}
