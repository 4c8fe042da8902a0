import type { Core } from '../../core/core.js';
import { createModule, type Part } from '../../core/module.js';
import { UrlParam } from './url-param.js';

function attach(core: Core): Part {
  let param: UrlParam | undefined;
  return {
    beforeSelect() {
      if (core.host.urlParam) param ??= new UrlParam(core);
      param?.read();
    },
    hostUpdated: () => param?.write(core.notices.change),
  };
}

/** The `url-param` attribute. */
export const urlParam = createModule({
  name: 'urlParam',
  // Of the starting tabs that modules offer, the parameter's is the strongest.
  order: 4,
  attach,
});
