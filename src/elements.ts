export { define, type DefineOptions } from './define.js';
export * from './events.js';
export { TabHost } from './host/tab-host.js';
export type * from './host/types.js';
export { TabItem } from './item/tab-item.js';
export type { TabLabels } from './labels.js';
export type { TabSource } from './model/selection.js';
