import type { CSSResult } from 'lit';
import { addStyles } from '../../dom/styles.js';
import type { TabItem } from '../../item/tab-item.js';
import { itemStyles } from '../../item/tab-item.styles.js';

/** Gives an item a feature's styles. The host's `::slotted()` rules don't reach into a wrapper. */
export const styleItem = (item: TabItem, styles: CSSResult): void =>
  addStyles(item, [styles], itemStyles);
