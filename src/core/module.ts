import type { ReactiveController } from 'lit';
import type { UserSource } from '../model/selection.js';
import type { Renames } from '../model/tab.js';
import type { ItemTab } from './item-tab.js';

/** After the last tab, between the list and the bar's buttons, or at the bar's end. */
export type BarPlace = 'track' | 'after-list' | 'end';

export type Split = [inBar: readonly ItemTab[], overflowing: readonly ItemTab[]];

/** A button that opens a dialog. It is in the bar, or wherever the overflowing tabs are. */
export interface BarCommand {
  part: string;
  label: string;
  /** Path data for `icon`. */
  icon: string;
  run: () => void;
}

/** The points at which the core can be extended, beside a controller's own callbacks. */
export interface Extension extends ReactiveController {
  /** Adds to the bar's template. */
  renderAt?(place: BarPlace): unknown;
  /** Keeps some of the shown tabs out of the bar. */
  split?(shown: readonly ItemTab[]): Split;
  /** Panels to attach and show beside the selected one, over the cap. */
  guests?(): readonly string[];
  /** How far this would scroll the page if `value` were selected now. */
  scrollOnSwitch?(value: string): number | undefined;
  /** The page has freed a panel for good. */
  panelReleased?(value: string): void;
  /** The page has called `reset()`. */
  hostReset?(): void;
  /** The page has changed tabs' values in place. What is kept by value has to follow. */
  tabsRenamed?(renames: Renames): void;
  /** The last URL that belonged to a tab, for its content to read after an update. */
  urlOf?(value: string): string | undefined;
  /** A tab that was chosen and hasn't arrived, to be marked as a held one is. */
  awaited?(): string | undefined;
  /** False for a tab that a swipe has to pass over. */
  maySwipeTo?(value: string): boolean;
  command?(): BarCommand | undefined;
  /** Takes a key on a tab from the core, by returning true. `step` is how far an arrow would go. */
  takeKey?(event: KeyboardEvent, tab: ItemTab, step?: number): boolean;
  /** Takes a click on a tab from the core, by returning true. It is asked before the page hears. */
  takeClick?(event: MouseEvent, tab: ItemTab): boolean;
  /** The page has agreed to the user's choice. Returning true takes over the selecting. */
  takeChoice?(value: string, source: UserSource): boolean;
  /** The indicator has begun to slide, from one length to another. */
  indicatorSlides?(slide: Animation, from: number, to: number): void;
}

/** The first answer that an extension gives. */
export function firstAnswer<Answer>(
  extensions: readonly Extension[],
  ask: (extension: Extension) => Answer | undefined,
): Answer | undefined {
  for (const extension of extensions) {
    const answer = ask(extension);
    if (answer) return answer;
  }
  return undefined;
}
