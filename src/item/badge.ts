import type { TabLabels } from '../model/labels.js';

export const isDot = (badge: string): boolean => badge.trim().toLowerCase() === 'dot';

/** The text of a badge. An empty result means that no badge shows. */
export function badgeText(badge: string, labels: TabLabels): string {
  if (isDot(badge)) return labels.badgeDot;
  const number = Number(badge);
  if (number === 0) return '';
  return number > 99 ? labels.badgeOverflow : badge.trim();
}
