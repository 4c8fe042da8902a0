import type { ReactiveController } from 'lit';
import { isPanelOnly, type Children } from '../../core/children/children.js';
import type { Uses } from '../../core/state.js';
import { SETTLE_MS } from '../../dom/timing.js';
import { linkIn } from '../../item/content.js';

interface Parts extends Uses<'selection' | 'tabs'> {
  children: Children;
}

/** A quick look for anything odd in the markup. Naming it is left to code that loads on demand. */
function looksOdd({ host, children, selection, tabs }: Parts): boolean {
  const isStray = (slot: string): boolean =>
    slot ? isPanelOnly(slot) && !tabs.byValue.has(slot) : !host.navigation;
  return (
    selection.value !== selection.selected ||
    children.nameless.length > 0 ||
    [...children.bySlot.keys()].some(isStray) ||
    tabs.all.some(
      ({ item }) =>
        item.hasAttribute('selected') ||
        (!host.navigation && item.firstElementChild && linkIn(item)),
    )
  );
}

/** Whether the host is asked to draw tabs apart that share a wrapper. */
export const asksTooMuch = ({ host, tabs }: Parts): unknown =>
  tabs.isRigid &&
  (host.reorderable ||
    host.customizable ||
    host.overflow === 'more' ||
    tabs.userOrder.length ||
    tabs.userHidden.size ||
    tabs.all.some((tab) => tab.section));

/** Calls back once odd markup has stood still for longer than any framework's update takes. */
export function watchForMistakes(core: Parts, report: () => void): ReactiveController {
  let timer: number | undefined;
  let checked: unknown;
  let checkedValue = '';
  return {
    hostUpdated() {
      const { children, selection } = core;
      const awaited = selection.selected ? '' : selection.value;
      if (checked === children.bySlot && checkedValue === awaited) return;
      checked = children.bySlot;
      checkedValue = awaited;
      if (timer) clearTimeout(timer);
      if (!children.areArriving && looksOdd(core)) timer = setTimeout(report, SETTLE_MS);
    },
    hostDisconnected: () => clearTimeout(timer),
  };
}
