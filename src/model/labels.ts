/** Every string that the elements show or announce. Words in braces are filled in. */
export interface TabLabels {
  /** The More button and its menu. */
  more: string;
  /** The Edit button and its dialog. */
  edit: string;
  /** The dialog's button that restores the page's own order and visibility. */
  reset: string;
  /** The dialog's closing button. */
  done: string;
  /** The dialog's up button. Takes `{label}`. */
  moveUp: string;
  /** The dialog's down button. Takes `{label}`. */
  moveDown: string;
  /** Announced after a move. Takes `{label}`, `{position}` and `{total}`. */
  moved: string;
  /** Announced when a tab is at the end of its way. Takes `{label}`. */
  moveBlocked: string;
  /** Announced after Reset. */
  wasReset: string;
  /** The close mark's tooltip. */
  close: string;
  /** Tells a screen reader's user how to close a tab. */
  closeHint: string;
  /** What a screen reader says when the last tab has gone. */
  noTabs: string;
  /** What a screen reader says for a tab whose switch the page is holding. */
  waiting: string;
  /** What a screen reader says for the dot on the More button. */
  moreBadge: string;
  /** What a screen reader says for `badge="dot"`. */
  badgeDot: string;
  /** A badge over 99. */
  badgeOverflow: string;
}

export const DEFAULT_LABELS: TabLabels = {
  more: 'More',
  edit: 'Edit tabs',
  reset: 'Reset',
  done: 'Done',
  moveUp: 'Move {label} up',
  moveDown: 'Move {label} down',
  moved: '{label} moved to position {position} of {total}',
  moveBlocked: "{label} can't move further",
  wasReset: 'Tabs were reset',
  close: 'Close',
  closeHint: 'Press Delete to close',
  noTabs: 'No tabs',
  waiting: 'Waiting',
  moreBadge: 'new',
  badgeDot: 'new',
  badgeOverflow: '99+',
};

/** Those of the page's labels that can be used. */
export function usableLabels(
  given: Partial<TabLabels> | null | undefined,
  report: (problem: string) => void,
): Partial<TabLabels> {
  const labels: Partial<TabLabels> = {};
  const keys = Object.keys(DEFAULT_LABELS);
  for (const [key, label] of Object.entries<unknown>(given ?? {})) {
    if (!keys.includes(key) || typeof (label ?? '') !== 'string') {
      report(`labels.${key} is ignored. Set strings for ${keys.join(', ')}.`);
    } else if (label) {
      labels[key as keyof TabLabels] = label as string;
    }
  }
  return labels;
}
