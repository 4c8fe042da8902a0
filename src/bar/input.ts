import { directionOf } from '../dom/axis.js';
import { focusInPlace } from '../dom/focus.js';
import { listen } from '../dom/listen.js';
import { childHolding } from '../dom/slots.js';
import type { ItemTab } from '../host/children.js';
import type { Needs } from '../host/core.js';
import type { TabItem } from '../item/tab-item.js';

type Parts = Needs<'actions' | 'features' | 'flush' | 'geometry' | 'placement' | 'strip' | 'tabs'>;

const MIDDLE_BUTTON = 1;

/** The host's own tab that `node` is in. A nested host's tabs are inside a panel, so never match. */
export function tabHolding({ host, tabs }: Needs<'tabs'>, node: unknown): ItemTab | undefined {
  const child = childHolding(host, node) as TabItem | undefined;
  const tab = child && tabs.byValue.get(child.value);
  return tab?.item === child ? tab : undefined;
}

export const isOnCloseMark = (path: EventTarget[], { item }: ItemTab): boolean =>
  path.includes(item.renderRoot.querySelector('[part=close]') as Element);

/** Turns clicks and keys on the tabs into actions. */
export function listenToTabs(core: Parts): void {
  const { host, actions, flush } = core;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    handle: (event: HTMLElementEventMap[Type], tab: ItemTab) => void,
  ): void =>
    host.addEventListener(type, (event) => {
      // A script may click a tab that it has only just added.
      if (!childHolding(host, event.target)?.slot) flush();
      const tab = tabHolding(core, event.target);
      if (tab) handle(event, tab);
    });

  // A scroll button goes away at the end, and the rest of a run of clicks on it would hit a tab.
  let runBeganOnTab = true;
  listen(host, ['click'], ({ detail, target }) => {
    if (detail === 1) runBeganOnTab = target !== host;
  });
  on('click', (event, tab) => {
    if (event.detail > 1 && !runBeganOnTab) return;
    if (isOnCloseMark(event.composedPath(), tab)) actions.close(tab.value);
    else actions.activate(tab.value, 'pointer');
  });
  on('auxclick', (event, tab) => {
    if (event.button === MIDDLE_BUTTON) actions.close(tab.value);
  });
  on('mousedown', (event, tab) => {
    // Would otherwise start the browser's autoscroll, or focus the list itself.
    if (tab.disabled || (event.button === MIDDLE_BUTTON && tab.item.closable)) {
      event.preventDefault();
    }
  });
  on('keydown', (event, tab) => {
    const isModified = event.altKey || event.ctrlKey || event.metaKey;
    if (event.target !== tab.item || event.defaultPrevented || isModified) return;
    if (handleKey(core, event, tab)) event.preventDefault();
  });
}

/** Returns whether the key was ours. */
function handleKey(core: Parts, { key, shiftKey, repeat }: KeyboardEvent, tab: ItemTab): boolean {
  const { host, actions, features } = core;
  const step = stepFor(core, key);
  if (key === 'Enter' || key === ' ') {
    if (!repeat) actions.activate(tab.value, 'keyboard');
  } else if (key === 'Delete' && tab.item.closable) {
    actions.close(tab.value);
  } else if (step && shiftKey && host.reorderable) {
    features.use('reorder', (reorder) => reorder.moveBy(tab.value, step));
  } else if (step) {
    moveFocus(core, tab, step);
  } else {
    return false;
  }
  return true;
}

/** How many tabs onward a key goes; Home and End go all the way. */
function stepFor({ host, placement }: Parts, key: string): number | undefined {
  const onward = directionOf(host, placement.axis);
  const arrows = placement.isColumn
    ? { ArrowUp: -1, ArrowDown: 1 }
    : { ArrowLeft: -onward, ArrowRight: onward };
  const steps: Record<string, number | undefined> = { ...arrows, Home: -Infinity, End: Infinity };
  return steps[key];
}

function moveFocus({ host, actions, geometry, strip }: Parts, from: ItemTab, step: number): void {
  const enabled = strip.tabs.filter((tab) => !tab.disabled);
  const wrapped = (enabled.indexOf(from) + step) % enabled.length;
  const target = enabled.at(Number.isFinite(step) ? wrapped : step > 0 ? -1 : 0);
  if (!target) return;
  focusInPlace(target.item);
  geometry.scrolling.reveal(target.item);
  if (host.activation === 'auto' && target.value !== host.value) {
    actions.activate(target.value, 'keyboard');
  }
}
