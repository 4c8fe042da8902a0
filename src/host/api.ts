// What `tab-host/elements` and `tab-host/core` both export, beside their own `TabHost` and `define`.
export * from '../core/events.js';
export type * from '../core/keywords.js';
export type { TabModule } from '../core/module.js';
export { TabItem } from '../item/tab-item.js';
export type { TabLabels } from '../model/labels.js';
export type { TabSource } from '../model/selection.js';
export type { DefineOptions } from './register.js';
