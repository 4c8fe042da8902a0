import type { CSSResult } from 'lit';
import { addStyles } from '../../dom/styles.js';
import type { TabItem } from '../../item/tab-item.js';
import { itemStyles } from '../../item/tab-item.styles.js';

/**
 * Adds a module's styles to an item's shadow root. The host's `::slotted()` rules wouldn't reach an
 * item inside a wrapper.
 */
export const styleItem = (item: TabItem, styles: CSSResult): void =>
  addStyles(item, [styles], itemStyles);
