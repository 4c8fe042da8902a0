export { define, type DefineOptions } from './define.js';
export * from './core/events.js';
export { TabHost } from './host/tab-host.js';
export type * from './core/keywords.js';
export { TabItem } from './item/tab-item.js';
export type { TabLabels } from './model/labels.js';
export type { TabSource } from './model/selection.js';
