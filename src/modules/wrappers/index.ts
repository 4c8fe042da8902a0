import { createModule } from '../../core/module.js';
import { unboxWrappers } from './unbox.js';
import { WrappedTabs } from './wrapped-tabs.js';
import { wrapperStyles } from './wrapper.styles.js';

/** Tabs inside other elements: a framework's components, or a forwarding `<slot>`. */
export const wrappers = createModule({
  name: 'wrappers',
  styles: [wrapperStyles],
  attach(core) {
    unboxWrappers(core);
    return (core.children.search = new WrappedTabs(core));
  },
});
