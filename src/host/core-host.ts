import { missingModules } from './missing-modules.js';
import { registerElements, type DefineOptions } from './register.js';
import { TabHost as BaseHost } from './tab-host.js';

/** `<tab-host>` with only the modules that `define()` or a subclass lists. */
export class TabHost extends BaseHost {
  /** @internal */
  static override builtInModules = [missingModules];
}

/** Registers both elements. A name that is already taken is left as it is. */
export function define(options: DefineOptions = {}): void {
  registerElements(TabHost, options);
}
