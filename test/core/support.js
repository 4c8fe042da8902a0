import { hostMarkup, items, openPage, panels } from '../browser/support/index.js';

/** Opens a page that has `tab-host/core` with one module, or with `none`. */
export const openWith = (module, attributes = '', children, options = {}) =>
  openPage(hostMarkup(attributes, children ?? items('abc') + panels('abc')), {
    ...options,
    head: `${options.head ?? ''}<script type="module" src="/dist/core-bundles/tab-host.${module}.js"></script>`,
  });
