import type { Core } from '../../../core/core.js';
import { TabReorderEvent } from '../../../core/events.js';
import type { ItemTab } from '../../../core/item-tab.js';
import { plainName } from '../../../item/protocol.js';
import { Announcer } from '../announcer.js';
import { fillLabel } from './fill-label.js';
import { planMove } from './move.js';

/**
 * Carries out a user's move, from the bar or from Edit: fires `tab-reorder`, sets the order, and
 * announces the result.
 */
export class Mover {
  readonly announcer = new Announcer();

  readonly #core: Core;
  readonly #listed: () => readonly ItemTab[];

  /** `listed` gives the tabs among which a position is announced. */
  constructor(core: Core, listed: () => readonly ItemTab[]) {
    this.#core = core;
    this.#listed = listed;
  }

  /** Moves the tab to `places[index]`. */
  move(value: string, places: readonly ItemTab[], index: number): void {
    if (places[index]?.value === value) return;
    const { host, flush, tabs } = this.#core;
    const move = planMove(tabs.all, places, value, index);
    const isAllowed =
      move && host.dispatchEvent(new TabReorderEvent({ ...move, order: [...move.order] }));
    if (isAllowed) host.order = move.order;
    flush();

    const listed = this.#listed();
    const position = listed.findIndex((tab) => tab.value === value);
    const label = listed[position]?.item[plainName];
    if (!label) return;
    const words = { label, position: position + 1, total: listed.length };
    if (isAllowed) this.announcer.say(fillLabel(host.labels.moved, words));
    else this.announcer.alert(fillLabel(host.labels.moveBlocked, words));
  }
}
