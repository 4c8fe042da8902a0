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
  // Runs after the other modules that offer a starting tab, because the last offer wins.
  order: 4,
  attach,
});
