import type { View } from '../../core/view.js';

/** The Edit button, while it is in the bar and not in the More menu. */
export const editButtonIn = ({ bar }: View): HTMLElement | null =>
  bar.querySelector(':scope > [part=edit-button]');
