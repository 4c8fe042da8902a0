import { css } from 'lit';
import { TabReorderEvent } from '../../../core/events.js';
import type { ItemTab } from '../../../core/item-tab.js';
import { plainName } from '../../../item/protocol.js';
import { planMove } from '../../../model/move.js';
import type { Needs } from '../../feature.js';
import { fillLabel } from './fill-label.js';

export const moverStyles = css`
  [aria-live] {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;

type Parts = Needs<'flush' | 'tabs'>;

/** The one path of a user's move, from the bar or the editor: ask the page, apply, announce. */
export class Mover {
  /** A modal dialog silences everything outside it, so each owner gives this a place. */
  readonly liveRegion = document.createElement('div');

  readonly #core: Parts;
  readonly #listed: () => readonly ItemTab[];

  /** `listed` gives the tabs among which a position is announced. */
  constructor(core: Parts, listed: () => readonly ItemTab[]) {
    this.#core = core;
    this.#listed = listed;
    this.liveRegion.setAttribute('aria-live', 'polite');
  }

  /** Moves the tab to `places[index]`. */
  move(value: string, places: readonly ItemTab[], index: number): void {
    const { host, flush, tabs } = this.#core;
    const move = planMove(tabs.all, places, value, index);
    if (!move || !host.dispatchEvent(new TabReorderEvent({ ...move, order: [...move.order] })))
      return;
    host.order = move.order;
    flush();

    const listed = this.#listed();
    const position = listed.findIndex((tab) => tab.value === value);
    const label = listed[position]?.item[plainName];
    if (!label) return;
    const words = { label, position: position + 1, total: listed.length };
    this.liveRegion.textContent = fillLabel(host.labels.moved, words);
  }
}
