import type { ReactiveElement } from 'lit';
import { flatChildren, isElement } from '../../dom/flat-tree.js';
import { plain } from '../../dom/plain.js';
import { isHost } from '../../item/protocol.js';
import { TabItem } from '../../item/tab-item.js';

export type Found = readonly [item: TabItem, wrappers: readonly Element[]];

/** Finds the tabs inside a host's children. Items say when they come and go; slots have to be heard. */
export class WrappedTabs {
  /** Whether a search met a component that is about to render, and so may bring a tab. */
  areRendering = false;

  readonly #onChange: () => void;
  /** A router's outlet may be large, so a child without tabs is searched once. */
  #searched = new WeakSet<Element>();

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** In the order of the flat tree. */
  in(child: Element): Found[] {
    const found = this.#searched.has(child) ? [] : this.#search(child, []);
    if (!found.length && !this.areRendering) this.#searched.add(child);
    return found;
  }

  /** A tab may have come anywhere. */
  searchAgain = (): void => {
    this.#searched = new WeakSet();
    this.#onChange();
  };

  #search(element: Element, around: readonly Element[]): Found[] {
    if (element instanceof TabItem) return [[element, around]];
    if (isHost(element)) return [];
    this.areRendering ||= (element as ReactiveElement).hasUpdated === false;
    const way = [...around, element];
    const found = flatChildren(element)
      .filter(isElement)
      .flatMap((each) => this.#search(each, way));
    const { shadowRoot, firstElementChild: first } = plain(element);
    // A component that hasn't rendered its slots yet may be about to.
    if (found.length || (first && !first.assignedSlot)) {
      shadowRoot?.addEventListener('slotchange', this.searchAgain);
    }
    return found;
  }
}
