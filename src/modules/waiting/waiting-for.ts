import type { Core } from '../../core/core.js';

/** The tab that the user chose, while the page holds the switch or its route is on the way. */
export const waitingFor = ({ actions, links }: Core): string | undefined =>
  actions.heldValue ?? links?.awaited;
