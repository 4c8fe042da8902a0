import { createModule } from '../../core/module.js';
import { onDemand } from '../shared/loading/on-demand.js';
import { waitingFor } from './waiting-for.js';

/** Marks the chosen tab while `waitUntil()` or a slow router holds the switch. */
export const waiting = createModule({
  name: 'waiting',
  lazy: [{ name: 'waiting', code: onDemand(() => import('./waiting.js')), isWanted: waitingFor }],
});
