import type { Core } from '../../core/core.js';
import type { Part } from '../../core/module.js';
import { centreOf, directionOf, ROW, spanWithin } from '../../dom/axis.js';
import { gapIn } from '../shared/gap.js';
import { SizeWatcher } from '../shared/size-watcher.js';
import { styleItem } from '../shared/style-item.js';
import { actionButtonStyles, besideActionStyles } from './action-button.styles.js';

/** The width that the button takes, in pixels. The styles have the same number. */
const BUTTON_WIDTH = 64;

/** Raises `bar-action` in the middle of a bottom bar, if the tabs fit around it there. */
export default class ActionButton implements Part {
  static styles = [actionButtonStyles];

  readonly #core: Core;
  readonly #watcher: SizeWatcher;
  #marked: Element[];

  constructor(core: Core) {
    this.#core = core;
    // In a copy of a host's markup, any item may have come marked.
    this.#marked = core.tabs.all.map((tab) => tab.item);
    this.#watcher = new SizeWatcher(core.host, this.#place);
  }

  hostUpdated(): void {
    const { probe, viewport, track } = this.#core.view;
    this.#watcher.watch([probe, viewport, track, ...this.#buttons]);
    queueMicrotask(this.#place);
  }

  get #buttons(): Element[] {
    return this.#core.children.bySlot.get('bar-action') ?? [];
  }

  #place = (): void => {
    const { host, view, geometry, placement } = this.#core;
    if (!host.isConnected) return;
    const hasButton = this.#buttons.some((button) => !button.hasAttribute('hidden'));
    view.bar.toggleAttribute('data-no-action', !hasButton);
    this.#unmark();
    // `#tryMiddle` resizes the list, which may change its scroll position.
    const { list } = view;
    const { scrollLeft } = list;
    if (!(hasButton && placement.side === 'bottom' && this.#tryMiddle())) {
      this.#unmark();
      view.bar.removeAttribute('data-action-in-middle');
      if (list.scrollLeft !== scrollLeft) list.scrollLeft = scrollLeft;
    }
    geometry.measure();
  };

  #unmark(): void {
    for (const item of this.#marked.splice(0)) item.removeAttribute('data-action-side');
  }

  #tryMiddle(): boolean {
    const { host, view, strip } = this.#core;
    const { bar, viewport } = view;
    const items = strip.tabs.map((tab) => tab.item);
    const hasMore = strip.overflowing.length > 0;
    const places = items.length + Number(hasMore);
    const before = Math.ceil(places / 2);
    const neighbour = items[before - 1];
    if (!neighbour || places < 2 || view.track.offsetWidth > bar.offsetWidth) return false;

    bar.toggleAttribute('data-action-in-middle', true);
    for (const item of items) styleItem(item, besideActionStyles);
    this.#marked = items.slice(before - 1);
    for (const item of this.#marked) {
      item.setAttribute('data-action-side', item === neighbour ? 'beside' : 'after');
    }
    const setNumbers = (numbers: Record<string, number | string>): void => {
      for (const name in numbers) bar.style.setProperty(name, `${numbers[name]}`);
    };
    const gap = gapIn(view);
    const room = BUTTON_WIDTH + gap;
    setNumbers({
      '--_gaps': `${(items.length - 1) * gap}px`,
      '--_least-places': items.length + 1,
      '--_list-share': 1,
      '--_share-before': 1,
      '--_share-after': 1,
    });

    const direction = directionOf(host, ROW);
    const middle = bar.offsetWidth / 2;
    /** How far `element`'s leading (-1) or trailing (1) edge is from the bar's centre. */
    const reach = (element: HTMLElement, edge: number): number => {
      const span = spanWithin(bar, element, ROW);
      return Math.abs(centreOf(span) + (edge * direction * span.size) / 2 - middle);
    };
    const last = (hasMore && this.#core.shared.moreButton) || viewport;
    const shareOf = (side: number, count: number): number =>
      Math.max((side - room / 2 - (count - 1) * gap) / count, 1);
    const shareBefore = shareOf(reach(viewport, -1), before);
    const shareAfter = shareOf(reach(last, 1), places - before);
    setNumbers({
      '--_list-share': shareBefore * before + shareAfter * (items.length - before),
      '--_share-before': shareBefore,
      '--_share-after': shareAfter,
    });

    const beside = spanWithin(bar, neighbour, ROW);
    const centre = centreOf(beside) + (direction * (beside.size + room)) / 2;
    setNumbers({ '--_action-centre': `${centre}px` });
    return bar.scrollWidth <= bar.clientWidth && view.track.scrollWidth <= viewport.offsetWidth + 1;
  }
}
