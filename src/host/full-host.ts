import { all } from '../modules.js';
import { registerElements, type DefineOptions } from './register.js';
import { TabHost as BaseHost } from './tab-host.js';

/** `<tab-host>` with every module. Most of their code is fetched when a host first needs it. */
export class TabHost extends BaseHost {
  /** @internal */
  static override builtInModules = all;
}

/** Registers both elements. A name that is already taken is left as it is. */
export function define(options: DefineOptions = {}): void {
  registerElements(TabHost, options);
}
