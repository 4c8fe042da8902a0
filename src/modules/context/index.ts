import { createModule } from '../../core/module.js';
import { presence } from '../presence/index.js';
import { keepEarlyRequests } from './early-requests.js';
import { provideContext } from './providers.js';

/** Answers requests for `tabContext`, which `tab-host/context` exports. */
export const context = createModule({
  name: 'context',
  needs: [presence],
  beforeDefine: keepEarlyRequests,
  attach: provideContext,
});
