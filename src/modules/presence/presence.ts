import type { ReactiveController } from 'lit';
import { isPanelOnly } from '../../core/children/children.js';
import type { Core } from '../../core/core.js';
import { childHolding, flatParent, isElement, throughSlots } from '../../dom/flat-tree.js';
import { listenInside } from '../../dom/listen.js';
import { assignedTo } from '../../dom/slots.js';
import { nextTask } from '../../dom/timing.js';
import { unclobbered } from '../../dom/unclobbered.js';
import { linkIn } from '../../item/content.js';
import { fragmentTarget } from '../shared/fragment.js';
import { hostArrived, readerOf, type TabContextOf, type TabReader } from '../shared/tab-context.js';

/** A host's panel or outlet. */
interface Place {
  reader: TabReader;
  slot: string;
}

/** The nearest panel or outlet that `element` is in. */
function placeOf(element: Element): Place | undefined {
  for (let child: Element | undefined = element; child; child = flatParent(child)) {
    const reader = readerOf(unclobbered(child).parentNode ?? {});
    const slot = reader?.slotOf(child);
    if (reader && slot !== undefined) return { reader, slot };
  }
  return undefined;
}

const connected = new Set<Presence>();
let retelling: Promise<void> | undefined;

/** Knows which panel is showing, through the hosts around this one, and tells its content. */
export class Presence implements TabReader, ReactiveController {
  readonly watchers = new Set<() => void>();

  readonly #core: Core;
  /** The elements that have had `tab-show`, and no `tab-hide` since. */
  readonly #shown = new Set<Element>();
  /** The host around this one. */
  #outer?: TabReader;
  #isLeaving = false;
  #isAnnounced = false;

  constructor(core: Core) {
    this.#core = core;
    core.on('notify', this.tell);
    core.on('discard', (panel) => this.#leave(panel));
    core.on('reslot', this.#noteReslotting);
    listenInside(core.host, ['slotchange'], this.#noteReslotting);
  }

  hostConnected(): void {
    connected.add(this);
  }

  hostDisconnected(): void {
    connected.delete(this);
    this.#follow(undefined);
    // If the host was moved in one call, it is connected again by now, and its panel never stopped
    // showing.
    if (!this.#core.host.isConnected) this.#show([]);
  }

  /**
   * A changed `slot` puts content in another panel without reconnecting it, so it won't ask for its
   * tab again. Every host tells its content afresh instead.
   */
  #noteReslotting = (): void => {
    this.#isAnnounced = false;
    retelling ??= nextTask().then(() => {
      retelling = undefined;
      for (const each of connected) if (each.#core.host.hasUpdated) each.tell();
    });
  };

  slotOf(child: Element): string | undefined {
    const { children, mode, tabs } = this.#core;
    const { slot } = unclobbered(child);
    const isOutlet = mode.outlet?.holds(child, children);
    return isOutlet || isPanelOnly(slot) || tabs.byValue.has(slot) ? slot : undefined;
  }

  read(slot: string): TabContextOf {
    const { host, links, mode, selection, tabs } = this.#core;
    const value = slot || selection.selected;
    const item = tabs.byValue.get(value)?.item ?? null;
    const link = mode.followsUrl && item && linkIn(item);
    let url: string | undefined;
    if (link) {
      // Until the routing code loads, the link's own URL would send a panel away from a deep link.
      const isHere =
        !links && value === selection.value && (item.match || location.href.startsWith(link.href));
      const { pathname, search, hash } = isHere ? location : link;
      url = links?.urlOf(value) ?? pathname + search + hash;
    }
    return { value, showing: this.#shows(slot, placeOf(host)), item, host, url };
  }

  /** Fires `tab-hide` and `tab-show` where needed, and calls the watchers. */
  tell = (): void => {
    const { host, panels, selection } = this.#core;
    if (!host.isConnected) return;
    const place = placeOf(host);
    this.#follow(place?.reader);
    const frame = this.#shows(selection.selected, place) && panels.selectedFrame;
    const showing = frame ? assignedTo(frame.slot).flatMap(throughSlots).filter(isElement) : [];
    for (const watcher of this.watchers) watcher();
    if (!this.#isAnnounced) {
      this.#isAnnounced = true;
      host.dispatchEvent(hostArrived(host));
    }
    this.#show(showing);
  };

  #show(showing: Element[]): void {
    for (const panel of this.#shown) {
      if (!showing.includes(panel) && this.#shown.delete(panel)) fire(panel, 'tab-hide');
    }
    for (const panel of showing) {
      if (!this.#shown.has(panel) && this.#shown.add(panel)) fire(panel, 'tab-show');
    }
  }

  /**
   * Fires `tab-hide` on a stamped panel before it is removed, while its content can still hear it.
   */
  #leave(panel: Element): void {
    if (!this.#shown.has(panel)) return;
    this.#isLeaving = true;
    this.tell();
    this.#isLeaving = false;
  }

  #follow(outer?: TabReader): void {
    if (outer !== this.#outer) this.#outer?.watchers.delete(this.tell);
    this.#outer = outer;
    outer?.watchers.add(this.tell);
  }

  /**
   * Before the first update, the markup says which tab will be selected, unless another starting
   * point may outrank it. Then no panel is told that it shows until the start is decided.
   */
  get #selected(): string {
    const { host, mode, selection, tabs } = this.#core;
    const isUpToUpdate =
      host.hasUpdated ||
      host.persist ||
      host.urlParam ||
      host.sync ||
      mode.followsUrl ||
      childHolding(host, fragmentTarget(location.hash));
    return isUpToUpdate ? selection.selected : selection.value || tabs.firstSelectable;
  }

  #shows(slot: string, outer?: Place): boolean {
    if (slot && (slot !== this.#selected || this.#isLeaving)) return false;
    return !outer || outer.reader.read(outer.slot).showing;
  }
}

const fire = (panel: Element, type: string): boolean =>
  unclobbered(panel).dispatchEvent(new Event(type));
