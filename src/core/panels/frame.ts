import { assignedTo } from '../../dom/slots.js';
import { unclobbered } from '../../dom/unclobbered.js';

/** The shadow elements around one attached panel. */
export interface Frame {
  /**
   * Gets the `hidden` attribute. With `until-found` it keeps its own box, so it must have no
   * padding, border or background.
   */
  readonly element: HTMLElement;
  /** The `panel` part, which scrolls with `scroller="panel"`. */
  readonly box: HTMLElement;
  readonly slot: HTMLSlotElement;
}

/**
 * The elements that may hold a panel's scroll position: the `panel` part, the page's panel element,
 * and that element's first child.
 */
export function scrollersOf({ box, slot }: Omit<Frame, 'element'>): (Element | null | undefined)[] {
  const [panel] = assignedTo(slot);
  return [box, panel, unclobbered(panel)?.firstElementChild];
}

export function createFrame(parent: Element): Frame {
  const element = parent.appendChild(document.createElement('div'));
  const box = element.appendChild(document.createElement('div'));
  element.className = 'frame';
  box.setAttribute('part', 'panel');
  return { element, box, slot: box.appendChild(document.createElement('slot')) };
}
