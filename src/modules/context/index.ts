import { createModule } from '../../core/module.js';
import { keepEarlyRequests } from './early-requests.js';
import { provideContext } from './providers.js';

/** Answers requests for `tabContext`, which `tab-host/context` exports. */
export const context = createModule({
  name: 'context',
  beforeDefine: keepEarlyRequests,
  attach: provideContext,
});
