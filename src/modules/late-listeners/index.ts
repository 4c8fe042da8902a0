import { createModule } from '../../core/module.js';
import { LateListeners } from './late-listeners.js';

/** True while `customElements.define()` upgrades the hosts that were already in the page. */
let isDefining = false;

/** A host from a server's markup repeats the events that its app has missed by hydrating late. */
export const lateListeners = createModule({
  name: 'lateListeners',
  beforeDefine() {
    isDefining = true;
    queueMicrotask(() => (isDefining = false));
  },
  attach(core) {
    // A script in the head registers the tag first, and the parser then constructs the hosts.
    const isFromServer = isDefining
      ? core.host.isConnected
      : globalThis.document?.readyState === 'loading';
    return isFromServer ? new LateListeners(core) : undefined;
  },
});
