import type { Core } from '../../core/core.js';

/**
 * The value of the tab that the user chose, while `waitUntil()` or a slow router delays the switch.
 */
export const waitingFor = ({ actions, links }: Core): string | undefined =>
  actions.heldValue ?? links?.awaited;
