import './bundle.js';

export { expect } from '@open-wc/testing';
export * from './axe.js';
export * from './console.js';
export * from './input.js';
export * from './lacks.js';
export * from './markup.js';
export * from './page.js';
export * from './tabs.js';
export * from './wait.js';
