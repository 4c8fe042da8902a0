import type { Renames } from '../model/tab.js';

/** What the core tells modules through `core.on()`, with each listener's arguments. */
export interface CoreEvents {
  /** The page has changed the values of tabs in place. */
  rename: [renames: Renames];
  /** The page has freed a panel with `release()`. */
  release: [value: string];
  /** The page has called `reset()`. */
  reset: [];
  /** The indicator has begun to slide, and goes from one length to another. */
  slide: [slide: Animation, from: number, to: number];
  /** The page has set `value`, perhaps to what it already was. */
  set: [];
  /** An update has fired `tab-attach` and `tab-detach`, and `tab-change` is next. */
  notify: [];
  /** A template's stamp is about to be removed from the page. */
  discard: [stamp: Element];
  /** A child's `slot` attribute has changed. */
  reslot: [];
  /** The user has chosen a tab and the page has agreed, or has picked a tab up to move it. */
  pick: [];
  /** The bar is being measured, after a change or a resize. A listener must not change the layout. */
  measure: [];
}
