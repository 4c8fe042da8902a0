import type { ReactiveElement } from 'lit';
import type { Found, TabSearch } from '../../core/children/children.js';
import type { Core } from '../../core/core.js';
import type { Part } from '../../core/module.js';
import { flatChildren, isElement } from '../../dom/flat-tree.js';
import { listenInside } from '../../dom/listen.js';
import { unclobbered } from '../../dom/unclobbered.js';
import { isHost } from '../../item/protocol.js';
import { TabItem } from '../../item/tab-item.js';

/** Finds the tabs inside a host's children, and searches again when an item or a slot tells of a change. */
export class WrappedTabs implements TabSearch, Part {
  readonly #core: Core;
  /** A router's outlet may be large, so a child without tabs is searched only once. */
  #searched = new WeakSet<Element>();
  /** Whether this read has met a component that is about to render, and so may bring a tab. */
  #areRendering = false;
  #hasHadWrappers = false;

  constructor(core: Core) {
    this.#core = core;
    listenInside(core.host, ['slotchange'], this.searchAgain);
  }

  hostConnected(): void {
    this.searchAgain();
  }

  in(child: Element): Found[] {
    const found = this.#searched.has(child) ? [] : this.#search(child, []);
    if (!found.length && !this.#areRendering) this.#searched.add(child);
    this.#hasHadWrappers ||= found.length > 0;
    return found;
  }

  endRead(): boolean {
    // A router's outlet is full of components, and the host must not wait for those.
    const mayBringTabs = this.#areRendering && (this.#hasHadWrappers || !this.#core.mode.outlet);
    this.#areRendering = false;
    return mayBringTabs;
  }

  searchAgain = (): void => {
    this.#searched = new WeakSet();
    this.#core.children.invalidate();
  };

  #search(element: Element, around: readonly Element[]): Found[] {
    if (element instanceof TabItem) return [[element, around]];
    if (isHost(element)) return [];
    this.#areRendering ||= (element as ReactiveElement).hasUpdated === false;
    const way = [...around, element];
    const found = flatChildren(element)
      .filter(isElement)
      .flatMap((each) => this.#search(each, way));
    const { shadowRoot, firstElementChild: first } = unclobbered(element);
    // Listen for changes in a component's slots if it holds tabs, or if it has children that it
    // hasn't slotted yet.
    if (found.length || (first && !first.assignedSlot)) {
      shadowRoot?.addEventListener('slotchange', this.searchAgain);
    }
    return found;
  }
}
