/** The shadow elements around one attached panel. */
export interface Frame {
  /** Hides the rest. Its own box stays, so it must never be styled. */
  readonly element: HTMLElement;
  /** The `panel` part, which scrolls with `scroller="panel"`. */
  readonly box: HTMLElement;
  readonly slot: HTMLSlotElement;
}

export function createFrame(parent: Element): Frame {
  const element = parent.appendChild(document.createElement('div'));
  const box = element.appendChild(document.createElement('div'));
  element.className = 'frame';
  box.setAttribute('part', 'panel');
  return { element, box, slot: box.appendChild(document.createElement('slot')) };
}
