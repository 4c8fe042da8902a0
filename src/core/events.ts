import type { TabSource } from '../model/selection.js';
import { hold } from './holds.js';

export interface TabDetail {
  value: string;
}

export interface TabChangeDetail extends TabDetail {
  /** The value before the change, or an empty string. */
  previous: string;
  source: TabSource;
}

export interface TabReorderDetail extends TabDetail {
  /** The tab's index in `order` before the move. */
  from: number;
  /** The tab's index in `order` after the move. */
  to: number;
  /** All values as they will be after the move. */
  order: string[];
}

export interface TabToggleDetail extends TabDetail {
  hidden: boolean;
}

export interface TabPanelDetail extends TabDetail {
  attached: string[];
  alive: string[];
}

export interface TabNavigateDetail extends TabDetail {
  /** The remembered path, query and hash. */
  url: string;
  source: TabSource;
}

/** The user is about to change the selection. Cancel it to keep the current tab. */
export class TabSelectEvent extends CustomEvent<TabChangeDetail> {
  constructor(detail: TabChangeDetail) {
    super('tab-select', { detail, cancelable: true });
  }

  /** Holds the switch. It goes ahead when every promise fulfils with anything but `false`. */
  waitUntil(promise: PromiseLike<unknown>): void {
    hold(this, promise);
  }
}

/** The selection changed, other than by the page setting `value`. */
export class TabChangeEvent extends CustomEvent<TabChangeDetail> {
  constructor(detail: TabChangeDetail) {
    super('tab-change', { detail });
  }
}

/** The selected tab was activated again. Cancel it to keep the panel's scroll position. */
export class TabReselectEvent extends CustomEvent<TabDetail> {
  constructor(detail: TabDetail) {
    super('tab-reselect', { detail, cancelable: true });
  }
}

/** A tab is about to return to its remembered URL. Cancel it to have your router go there. */
export class TabNavigateEvent extends CustomEvent<TabNavigateDetail> {
  constructor(detail: TabNavigateDetail) {
    super('tab-navigate', { detail, cancelable: true });
  }
}

/** The user finished a move. Cancel it to keep the order. */
export class TabReorderEvent extends CustomEvent<TabReorderDetail> {
  constructor(detail: TabReorderDetail) {
    super('tab-reorder', { detail, cancelable: true });
  }
}

/** The user is about to show or hide a tab. Cancel it to refuse. */
export class TabToggleEvent extends CustomEvent<TabToggleDetail> {
  constructor(detail: TabToggleDetail) {
    super('tab-toggle', { detail, cancelable: true });
  }
}

/** The user asked to close a tab. Removing it is up to the page. */
export class TabCloseEvent extends CustomEvent<TabDetail> {
  constructor(detail: TabDetail) {
    super('tab-close', { detail });
  }
}

/** A panel was slotted. */
export class TabAttachEvent extends CustomEvent<TabPanelDetail> {
  constructor(detail: TabPanelDetail) {
    super('tab-attach', { detail });
  }
}

/** A panel was evicted or released. */
export class TabDetachEvent extends CustomEvent<TabPanelDetail> {
  constructor(detail: TabPanelDetail) {
    super('tab-detach', { detail });
  }
}

export interface TabHostEventMap {
  'tab-select': TabSelectEvent;
  'tab-change': TabChangeEvent;
  'tab-reselect': TabReselectEvent;
  'tab-navigate': TabNavigateEvent;
  'tab-reorder': TabReorderEvent;
  'tab-toggle': TabToggleEvent;
  'tab-close': TabCloseEvent;
  'tab-attach': TabAttachEvent;
  'tab-detach': TabDetachEvent;
}

declare global {
  interface HTMLElementEventMap extends TabHostEventMap {
    /** On a panel, when it begins to show. */
    'tab-show': Event;
    /** On a panel, when it stops showing. */
    'tab-hide': Event;
  }
}
