import type { Core } from '../../core/core.js';
import { createModule, type Part } from '../../core/module.js';
import { SavedState } from './saved-state.js';

function attach(core: Core): Part {
  let saved: SavedState | undefined;
  return {
    beforeSelect() {
      if (core.host.persist) saved ??= new SavedState(core);
      saved?.restore();
    },
    hostUpdated: () => saved?.save(),
  };
}

/** The `persist` attribute. */
export const persist = createModule({
  name: 'persist',
  // Of the starting tabs that modules offer, the saved one is the weakest.
  order: 1,
  attach,
});
