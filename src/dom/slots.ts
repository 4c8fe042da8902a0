import { unclobbered } from './unclobbered.js';

/**
 * A slot to which a template has given a list of elements: `<slot .content=${elements}>`.
 * `fillSlots` assigns them.
 */
type ContentSlot = HTMLSlotElement & { content?: readonly Element[] };

const assigned = new WeakMap<HTMLSlotElement, readonly Element[]>();

export const isSameList = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a === b || (a.length === b.length && a.every((entry, index) => entry === b[index]));

export const assignedTo = (slot: HTMLSlotElement): readonly Element[] => assigned.get(slot) ?? [];

/**
 * Assigns elements to a slot, unless it has just those already. Each call of `assign()` makes the
 * browser go over all of the host's children.
 */
export function assign(slot: HTMLSlotElement, elements: readonly Element[] = []): void {
  const isRepeat = isSameList(assignedTo(slot), elements);
  assigned.set(slot, elements);
  // jsdom has no manual assignment.
  if (isRepeat || !slot.assign) return;
  const needsOneEach = elements.length > 1 && navigator.userAgent.includes('Gecko/');
  if (needsOneEach || slot.firstChild) assignOneEach(slot, needsOneEach ? elements : []);
  slot.assign(...(needsOneEach ? [] : elements));
}

/**
 * Works around a Firefox bug: it crashes when a page takes out several nodes of one manual slot and
 * puts them back in another order, as in `host.append(...sorted)`. So each element gets a slot of
 * its own, inside `parent`. Remove this, and the user agent test above, once that no longer
 * crashes.
 */
function assignOneEach(parent: HTMLSlotElement, elements: readonly Element[]): void {
  const slots = [...parent.children] as HTMLSlotElement[];
  for (const spare of slots.splice(elements.length)) spare.remove();
  elements.forEach((element, index) => {
    const slot = slots[index] ?? parent.appendChild(document.createElement('slot'));
    if (unclobbered(element).assignedSlot !== slot) slot.assign(element);
  });
}

/** Gives each slot under `root` its `content`. */
export function fillSlots(root: ParentNode): void {
  for (const slot of root.querySelectorAll<ContentSlot>(':not(slot) > slot')) {
    assign(slot, slot.content);
  }
}

/**
 * Whether the page's CSS hides a slotted element or one of its wrappers. False if it is only hidden
 * because an ancestor of its slot is.
 */
export function isHiddenByCss(element: Element, wrappers: readonly Element[] = []): boolean {
  const slot = (wrappers[0] ?? element).assignedSlot;
  if (!slot || element.checkVisibility?.({ visibilityProperty: true })) return false;
  const isVeiled = (each: Element): boolean => getComputedStyle(each).visibility === 'hidden';
  return (
    [element, ...wrappers].some((each) => getComputedStyle(each).display === 'none') ||
    (isVeiled(element) && !isVeiled(slot))
  );
}
