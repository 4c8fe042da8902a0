import type { Core } from '../../core/core.js';
import { createModule, type LazyPart, type Part } from '../../core/module.js';
import { isUsers } from '../../model/selection.js';
import { onDemand } from '../shared/loading/on-demand.js';
import { savedValueOf, startOfGroup } from './group.js';
import type Sync from './sync.js';

const following: LazyPart<Sync> = {
  name: 'sync',
  code: onDemand(() => import('./sync.js')),
  isWanted: ({ host }) => host.sync,
};

/** Starts a host on its group's tab, and passes on each later change that the user caused. */
function attach(core: Core): Part {
  const { host, modules, notices, selection } = core;
  let hasOffered = false;
  let hasStarted = false;
  return {
    // The browser restores the scroll position before the lazy part arrives, so the right panel has to show by then.
    beforeSelect() {
      if (hasOffered || host.hasUpdated || !host.sync || core.mode.followsUrl) return;
      hasOffered = true;
      const value = startOfGroup(host);
      if (value && value !== savedValueOf(host)) selection.wish(value, 'sync');
    },
    hostUpdated() {
      const source = host.sync && notices.change?.source;
      const leads =
        source === 'url' || source === 'reveal' ? hasStarted : source && isUsers(source);
      hasStarted = !!selection.selected;
      // In a microtask, so that this host fires its events before the followers do.
      if (source && leads)
        queueMicrotask(() => modules.use(following, (part) => part.lead(source)));
    },
  };
}

/** The `sync` attribute. */
export const sync = createModule({
  name: 'sync',
  // The group's tab outranks the host's own saved tab.
  order: 2,
  attach,
  lazy: [following],
});
