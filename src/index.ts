import { define } from './host/full-host.js';
import type { TabHost } from './host/tab-host.js';
import type { TabItem } from './item/tab-item.js';

export * from './elements.js';

define();

declare global {
  interface HTMLElementTagNameMap {
    'tab-host': TabHost;
    'tab-item': TabItem;
  }
}
