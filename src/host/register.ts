import { modulesOf, type TabModule } from '../core/module.js';
import { TabItem } from '../item/tab-item.js';
import type { TabHost } from './tab-host.js';

export interface DefineOptions {
  /** Goes before both tag names: `acme` gives `<acme-tab-host>` and `<acme-tab-item>`. */
  prefix?: string;
  /** The modules that the hosts have, from `tab-host/modules`. Their order doesn't matter. */
  modules?: readonly TabModule[];
}

/** Registers `Base` and `TabItem`. A name that is already taken is left as it is. */
export function registerElements(Base: typeof TabHost, { prefix, modules }: DefineOptions): void {
  const start = prefix ? prefix.replace(/-?$/, '-') : '';
  const Host = modules === undefined ? Base : Object.assign(class extends Base {}, { modules });
  // A bad list throws here, before either tag is registered, and on a server too.
  for (const module of modulesOf(Host)) module.beforeDefine?.();
  // Items first, so that a host in existing markup finds them upgraded.
  register(`${start}tab-item`, TabItem);
  register(`${start}tab-host`, Host);
}

const registered = new Set<CustomElementConstructor>();

function register(name: string, base: CustomElementConstructor): void {
  // Lit gives a server a registry too, but there the tags have to stay undefined.
  if (!globalThis.HTMLSlotElement || customElements.get(name)) return;
  // One class can't have two names.
  customElements.define(name, registered.has(base) ? class extends base {} : base);
  registered.add(base);
}
