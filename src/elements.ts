export * from './host/api.js';
export { define, TabHost } from './host/full-host.js';
