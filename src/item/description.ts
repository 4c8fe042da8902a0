import type { TabLabels } from '../model/labels.js';
import type { TabItem } from './tab-item.js';

/**
 * What a screen reader says after a tab's name: `badge`, the tab's section, and how to close it. A
 * menu leaves the section out, because there the group around the tab has that name.
 */
export const descriptionOf = (
  { closable, disabled, section }: TabItem,
  labels: TabLabels,
  isInMenu?: boolean,
  badge?: string,
): string | null =>
  [badge, !isInMenu && section, closable && !disabled && labels.closeHint]
    .filter(Boolean)
    .join(', ') || null;
