import type { ReactiveController } from 'lit';
import { isTemplate } from '../../dom/content.js';
import { childHolding } from '../../dom/flat-tree.js';
import { isBeingParsed } from '../../dom/timing.js';
import { unclobbered } from '../../dom/unclobbered.js';
import { warn } from '../../dom/warn.js';
import { joinHost, type ItemHost } from '../../item/protocol.js';
import { TabItem } from '../../item/tab-item.js';
import type { Core } from '../core.js';
import type { ItemTab } from '../item-tab.js';
import { isCopiedStamp, isDestroyedStamp, isStamp } from './stamps.js';

export const MAX_TABS = 10_000;
const RESERVED_SLOTS = ['bar-start', 'bar-end', 'bar-action', 'bar-menu', 'no-tabs'];

/**
 * Whether a slot name can only be a panel's. `bar-accessory` can't be told: it is the host's own
 * slot unless a tab has that value.
 */
export const isPanelOnly = (slot: string): boolean =>
  !!slot && !RESERVED_SLOTS.includes(slot) && slot !== 'bar-accessory';

/**
 * The attributes to watch on children. The page changes `slot` and `hidden`. The host writes the
 * others, and writes them again when a library such as morphdom strips them.
 */
const WATCHED = ['slot', 'role', 'tabindex', 'data-link', 'hidden'];

/** A tab's item, and the elements between it and the host, outermost first. */
export type Found = readonly [item: TabItem, wrappers: readonly Element[]];

/** Looks for tabs that aren't direct children of the host. */
export interface TabSearch {
  /** The tabs inside a child that has no `slot`, in the order of the flat tree. */
  in(child: Element): Found[];
  /** Called after each read of the children. Returns whether more tabs may come in this task. */
  endRead(): boolean;
  searchAgain(): void;
}

/** Reads the host's children into the model, in one pass however many of them changed. */
export class Children implements ReactiveController {
  /** Every child that neither is nor holds a tab, by slot name. */
  bySlot = new Map<string, Element[]>();
  /** The children that hold tabs, without being one. */
  wrappers = new Set<Element>();
  /** Items with neither a value nor label text. */
  nameless: TabItem[] = [];
  /** Whether the parser was still inside the host at the last read. */
  areArriving = false;
  /** Whether a wrapper may yet render its tab in this task. */
  awaitsWrappers = false;
  hasPreload = false;
  /**
   * Whether the page has a `<div>` among the children. A DOM-morphing library could confuse that
   * with a template's stamp, which is a `<div>` too.
   */
  hasDiv = false;
  /** Set by a module. Without it, only direct children are tabs. */
  search?: TabSearch;

  readonly #core: Core;
  /**
   * One observes the list of children, and the other attributes at any depth. A single one would
   * report every node that a panel adds.
   */
  #observers: MutationObserver[] = [];
  #isStale = true;

  constructor(core: Core) {
    this.#core = core;
    core.host.addController(this);
  }

  hostConnected(): void {
    const { host } = this.#core;
    this.#observers = [{ childList: true }, { subtree: true, attributeFilter: WATCHED }].map(
      (options) => {
        const observer = new MutationObserver((records) => this.#note(records));
        observer.observe(host, options);
        return observer;
      },
    );
    this.invalidate();
  }

  hostDisconnected(): void {
    for (const observer of this.#observers.splice(0)) observer.disconnect();
    document.removeEventListener('DOMContentLoaded', this.invalidate);
  }

  hostUpdated(): void {
    this.awaitsWrappers = false;
  }

  invalidate = (): void => {
    this.#isStale = true;
    this.#core.host.requestUpdate();
  };

  /** Brings the model's tabs up to date. Selects nothing and fires nothing. */
  sync(): void {
    for (const observer of this.#observers) this.#note(observer.takeRecords());
    if (this.#isStale && this.#core.host.isConnected) this.#read();
  }

  #note(records: MutationRecord[]): void {
    const { panels } = this.#core;
    if (!records.some(this.#concernsPage)) return;
    if (records.some((record) => record.attributeName === 'slot')) this.#core.emit('reslot');
    // While the page is being parsed, slot a new panel at once. An inline script or `autofocus` may
    // need it before the next update.
    if (this.areArriving)
      for (const record of records) record.addedNodes.forEach((node) => panels.admit(node));
    this.invalidate();
  }

  #concernsPage = ({
    attributeName,
    target,
    addedNodes,
    removedNodes,
  }: MutationRecord): boolean => {
    const { host, selection } = this.#core;
    if (!attributeName) {
      return ![...addedNodes].every(isStamp) || ![...removedNodes].every(isDestroyedStamp);
    }
    const child = unclobbered(target as Element);
    if (attributeName === 'hidden') return this.wrappers.has(childHolding(host, target) as Element);
    if (child.parentNode !== host) return false;
    if (attributeName === 'slot') return !isStamp(target);
    // The host itself takes a panel's `tabindex` off during a press.
    const isPanel = child.slot === selection.selected && attributeName !== 'tabindex';
    const isDescribed = target instanceof TabItem || isPanel;
    return isDescribed && !child.hasAttribute(attributeName);
  };

  #read(): void {
    const { host } = this.#core;
    const tabs = new Map<string, ItemTab>();
    const copiedStamps: Element[] = [];
    let hasSharedWrapper = false;
    this.#isStale = false;
    this.bySlot = new Map();
    this.wrappers = new Set();
    this.nameless = [];
    this.hasPreload = this.hasDiv = false;
    this.areArriving = isBeingParsed(host);
    if (this.areArriving) document.addEventListener('DOMContentLoaded', this.invalidate);

    for (let child = host.firstElementChild; child; child = unclobbered(child).nextElementSibling) {
      const isItem = child instanceof TabItem;
      // The parser may still be inside the last child. Skip it for now: half a label would give a
      // wrong value, and half a template a wrong panel.
      const needsToBeWhole = isItem || isTemplate(child);
      if (this.areArriving && needsToBeWhole && !child.nextSibling) break;
      if (isItem) {
        this.#addTab(tabs, [child as TabItem, []]);
        continue;
      }
      const { slot, localName } = unclobbered(child);
      this.hasDiv ||= localName === 'div' && !isStamp(child);
      const found = (!slot && this.search?.in(child)) || [];
      if (found.length) {
        this.wrappers.add(child);
        hasSharedWrapper ||= found.length > 1;
        for (const each of found) if (!isBeingParsed(each[0])) this.#addTab(tabs, each);
      } else if (!isStamp(child)) {
        const siblings = this.bySlot.get(slot);
        if (!siblings) this.bySlot.set(slot, [child]);
        else if (isCopiedStamp(child, siblings)) copiedStamps.push(child);
        else siblings.push(child);
      }
    }
    for (const stamp of copiedStamps) stamp.remove();
    this.#core.tabs.hasSharedWrapper = hasSharedWrapper;
    this.awaitsWrappers = !!this.search?.endRead();
    this.#commit(tabs);
  }

  #addTab(tabs: Map<string, ItemTab>, [item, wrappers]: Found): void {
    const { host } = this.#core;
    const { value, disabled, fixed, keepAlive, section } = item;
    item[joinHost](host as Element as ItemHost);
    this.hasPreload ||= item.preload;
    // An inner wrapper may be in a shadow root, where the observer on the host can't see it.
    for (const each of wrappers.slice(1)) {
      this.#observers[1]?.observe(each, { attributeFilter: ['hidden'] });
    }
    if (tabs.has(value)) {
      warn(host, `Two tabs have the value "${value}". The second is left out.`);
    } else if (RESERVED_SLOTS.includes(value)) {
      warn(host, `The value "${value}" is a reserved slot name. That tab is left out.`);
    } else if (tabs.size >= MAX_TABS) {
      warn(host, 'The limit is 10,000 tabs. Further ones are left out.', 'error');
    } else if (value) {
      const hidden = [item, ...wrappers].some((each) => each.hasAttribute('hidden'));
      const child = wrappers[0] ?? item;
      tabs.set(value, {
        item,
        wrappers,
        child,
        value,
        disabled,
        hidden,
        fixed,
        keepAlive,
        section,
      });
    } else {
      this.nameless.push(item);
    }
  }

  #commit(current: Map<string, ItemTab>): void {
    const { tabs } = this.#core;
    const renames = new Map<string, string>();
    for (const [value, { item }] of tabs.byValue) {
      const isRenamed =
        !current.has(value) &&
        !tabs.byValue.has(item.value) &&
        current.get(item.value)?.item === item;
      if (isRenamed) renames.set(value, item.value);
    }
    if (renames.size) this.#core.rename(renames);
    tabs.setTabs([...current.values()], renames, this.awaitsWrappers);
  }
}
