import type { TabHost as BaseHost } from './host/tab-host.js';
import type { TabItem } from './item/tab-item.js';

export * from './host/api.js';
export { define, TabHost } from './host/core-host.js';

declare global {
  interface HTMLElementTagNameMap {
    'tab-host': BaseHost;
    'tab-item': TabItem;
  }
}
