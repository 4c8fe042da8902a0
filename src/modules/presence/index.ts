import { createModule } from '../../core/module.js';
import { tabReader } from '../shared/tab-context.js';
import { Presence } from './presence.js';

/** Fires `tab-show` and `tab-hide` on panels, and tells nested hosts and React what is showing. */
export const presence = createModule({
  name: 'presence',
  attach(core) {
    const reader = new Presence(core);
    Object.assign(core.host, { [tabReader]: reader });
    return reader;
  },
});
