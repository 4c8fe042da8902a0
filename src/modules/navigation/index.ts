import type { Core } from '../../core/core.js';
import { createModule, type LazyPart } from '../../core/module.js';
import { onDemand } from '../shared/loading/on-demand.js';
import type Navigation from './navigation.js';

const routing: LazyPart<Navigation> = {
  name: 'navigation',
  code: onDemand(() => import('./navigation.js')),
  isWanted: ({ host }) => host.navigation,
};

function attach(core: Core): void {
  const { host, modules } = core;
  core.on('reset', () => {
    if (host.remember) modules.use(routing, (part) => part.forget());
  });
}

/** The `navigation` and `remember` attributes, and a tab's `match`. */
export const navigation = createModule({ name: 'navigation', attach, lazy: [routing] });
