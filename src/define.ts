import { keepEarlyRequests } from './modules/context/early-requests.js';
import { TabHost } from './host/tab-host.js';
import { TabItem } from './item/tab-item.js';

export interface DefineOptions {
  /** Goes before both tag names: `acme` gives `<acme-tab-host>` and `<acme-tab-item>`. */
  prefix?: string;
}

/** Registers both elements. A name that is already taken is left as it is. */
export function define({ prefix }: DefineOptions = {}): void {
  const start = prefix ? prefix.replace(/-?$/, '-') : '';
  keepEarlyRequests();
  // Items first, so that a host in existing markup finds them upgraded.
  register(`${start}tab-item`, TabItem);
  register(`${start}tab-host`, TabHost);
}

const registered = new Set<CustomElementConstructor>();

function register(name: string, base: CustomElementConstructor): void {
  // A server's stand-in for the DOM has a registry too, but there the tags have to stay plain.
  if (!globalThis.HTMLSlotElement || customElements.get(name)) return;
  // One class can't have two names.
  customElements.define(name, registered.has(base) ? class extends base {} : base);
  registered.add(base);
}
