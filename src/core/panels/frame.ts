import { plain } from '../../dom/plain.js';
import { assignedTo } from '../../dom/slots.js';

/** The shadow elements around one attached panel. */
export interface Frame {
  /** Hides the rest. Its own box stays, so it must never be styled. */
  readonly element: HTMLElement;
  /** The `panel` part, which scrolls with `scroller="panel"`. */
  readonly box: HTMLElement;
  readonly slot: HTMLSlotElement;
}

/** What may scroll a panel: our box, the panel's element, or the root of its content. */
export function scrollersOf({ box, slot }: Frame): (Element | null | undefined)[] {
  const [panel] = assignedTo(slot);
  return [box, panel, plain(panel)?.firstElementChild];
}

export function createFrame(parent: Element): Frame {
  const element = parent.appendChild(document.createElement('div'));
  const box = element.appendChild(document.createElement('div'));
  element.className = 'frame';
  box.setAttribute('part', 'panel');
  return { element, box, slot: box.appendChild(document.createElement('slot')) };
}
