import { html, nothing } from 'lit';
import { sectionsOf } from '../../model/tab.js';
import type { Core } from '../core.js';
import type { ItemTab } from '../item-tab.js';

/** Tabs that are next to each other and have the same `section`. */
export interface Run {
  section: string;
  /** The host's children to slot for these tabs: the items, or their wrappers. */
  items: Element[];
}

/** Tabs that share a wrapper are drawn together, in the run of the first. */
export const runsOf = (tabs: readonly ItemTab[]): Run[] =>
  sectionsOf(tabs.filter((tab, index) => tab.child !== tabs[index - 1]?.child)).map((run) => ({
    section: run[0]?.section ?? '',
    items: run.map((tab) => tab.child),
  }));

const GROUP_SIZE = 25;

/**
 * A long run is split into groups with paint containment, so that the browser skips the groups that
 * are out of view.
 */
function renderSlots(items: readonly Element[]): unknown {
  if (items.length <= 2 * GROUP_SIZE) return html`<slot .content=${items}></slot>`;
  return Array.from({ length: Math.ceil(items.length / GROUP_SIZE) }, (_, index) => {
    const group = items.slice(index * GROUP_SIZE, (index + 1) * GROUP_SIZE);
    return html`<slot class="group" role="none" .content=${group}></slot>`;
  });
}

/**
 * Hidden from screen readers, because a tab list may hold only tabs. They get the section's name
 * from a tab's description, or from a menu's group.
 */
export const renderHeading = (section?: string): unknown =>
  html`<div part="section" aria-hidden="true">${section}</div>`;

export const headingsIn = (parent: Element): Element[] => [
  ...parent.querySelectorAll('[part=section]'),
];

export function renderRuns(runs: readonly Run[]): unknown {
  const [first, second] = runs;
  if (first && !first.section && !second) return renderSlots(first.items);
  return runs.map(({ section, items }, index) => [
    section || index ? renderHeading(section) : nothing,
    renderSlots(items),
  ]);
}

/** Which of the shown tabs are in the bar, and which overflow. */
export class TabStrip {
  tabs: readonly ItemTab[] = [];
  overflowing: readonly ItemTab[] = [];
  runs: Run[] = [];

  readonly #core: Core;

  constructor(core: Core) {
    this.#core = core;
  }

  arrange(): void {
    const { modules, tabs } = this.#core;
    const splitter = modules.parts.find((part) => !!part.split);
    const [inBar, overflowing] = splitter?.split?.(tabs.shown) ?? [tabs.shown, []];
    if (inBar !== this.tabs) this.runs = runsOf(inBar);
    this.tabs = inBar;
    this.overflowing = overflowing;
  }
}
