import { directionOf } from '../../dom/axis.js';
import { slotHolding } from '../../dom/flat-tree.js';
import { focusInPlace } from '../../dom/focus.js';
import { listen, listenInside, swallow } from '../../dom/listen.js';
import { isOnCloseMark, tabLink, titleIfCut } from '../../item/content.js';
import type { Core } from '../core.js';
import { tabOf, type ItemTab } from '../item-tab.js';

const MIDDLE_BUTTON = 1;

/** A disabled button gets none of these. */
const WITHHELD = ['click', 'dblclick', 'auxclick', 'mousedown', 'mouseup'] as const;

/** Turns clicks and keys on the tabs into actions. */
export function listenToTabs(core: Core): void {
  const { host, actions, flush, modules } = core;
  const onTab =
    <Type extends Event>(handle: (event: Type, tab: ItemTab) => void) =>
    (event: Type): void => {
      // A script may click a tab that it has only just added.
      if (!slotHolding(host, event.target)) flush();
      const tab = tabOf(core, event);
      if (tab) handle(event, tab);
    };

  // A scroll button goes away at the end, and the rest of a run of clicks on it would hit a tab.
  let runBeganOnTab = true;
  listenInside(host, ['click'], ({ detail, target }) => {
    if (detail === 1) runBeganOnTab = target !== host;
  });
  listenInside(
    host,
    WITHHELD,
    onTab((event, tab) => {
      const path = event.composedPath();
      // A middle click in a field is the field's: on Linux, it pastes.
      const isMiddle =
        event.button === MIDDLE_BUTTON && !(path[0] as Element).matches(':read-write, input');
      if (tab.disabled || (event.type === 'click' && event.detail > 1 && !runBeganOnTab)) {
        swallow(event);
      } else if (event.type === 'auxclick' && isMiddle && !tabLink(tab.item)) {
        actions.close(tab.value);
      } else if (event.type === 'mousedown' && tab.item.closable) {
        // Closing a tab takes no focus, and starts no autoscroll.
        if (isMiddle || isOnCloseMark(path, tab.item)) event.preventDefault();
      }
    }),
  );
  listenInside(
    host,
    ['pointerover'],
    onTab((_, { item }) => titleIfCut(item)),
  );

  // On the host itself, so that these come before the listeners that the page adds there.
  const taken = new WeakSet<Event>();
  listen(
    host,
    ['click'],
    onTab((event, tab) => {
      if (modules.parts.some((part) => part.takeInput?.(event, tab))) taken.add(event);
    }),
  );
  host.addEventListener(
    'click',
    onTab((event, tab) => {
      if (taken.has(event)) return;
      if (isOnCloseMark(event.composedPath(), tab.item)) actions.close(tab.value);
      else actions.activate(tab.value, 'pointer');
    }),
  );
  host.addEventListener(
    'keydown',
    onTab((event, tab) => {
      const isModified = event.altKey || event.ctrlKey || event.metaKey;
      const isOnTab = event.composedPath()[0] === (tabLink(tab.item) ?? tab.item);
      if (!isOnTab || event.defaultPrevented || isModified) return;
      if (handleKey(core, event, tab)) event.preventDefault();
    }),
  );
}

/** Returns whether the key was ours. */
function handleKey(core: Core, event: KeyboardEvent, tab: ItemTab): boolean {
  const { actions, modules } = core;
  const { key, repeat } = event;
  const step = stepFor(core, key);
  if (modules.parts.some((part) => part.takeInput?.(event, tab, step))) return false;
  if ((key === 'Enter' || key === ' ') && !tabLink(tab.item)) {
    if (!repeat) actions.activate(tab.value, 'keyboard');
  } else if (key === 'Delete' && tab.item.closable) {
    if (!repeat) actions.close(tab.value);
  } else if (step && !event.shiftKey) {
    moveFocus(core, tab, step);
  } else {
    return false;
  }
  return true;
}

/** How many tabs onward a key goes; Home and End go all the way. */
function stepFor({ host, placement }: Core, key: string): number | undefined {
  const onward = directionOf(host, placement.axis);
  const arrows = placement.isColumn
    ? { ArrowUp: -1, ArrowDown: 1 }
    : { ArrowLeft: -onward, ArrowRight: onward };
  const steps: Record<string, number | undefined> = { ...arrows, Home: -Infinity, End: Infinity };
  return steps[key];
}

/** Focuses a tab and scrolls it into view, without selecting it. */
export function focusTab({ geometry, roles }: Core, { item }: ItemTab): void {
  focusInPlace(item);
  // A move inside one wrapper's shadow root causes no event outside it.
  roles.noteFocus();
  geometry.scrolling.reveal(item);
}

function moveFocus(core: Core, from: ItemTab, step: number): void {
  const { host, actions, mode, strip, tabs } = core;
  const inOrder = step > 0 ? strip.tabs : strip.tabs.toReversed();
  const next = inOrder.indexOf(from) + 1;
  const candidates = Number.isFinite(step)
    ? [...inOrder.slice(next), ...inOrder]
    : inOrder.toReversed();
  const target = candidates.find((tab) => tabs.isSelectable(tab.value));
  if (!target) return;
  focusTab(core, target);
  if (host.activation === 'auto' && mode.arrowsSelect && target.value !== host.value) {
    actions.activate(target.value, 'keyboard');
  }
}
