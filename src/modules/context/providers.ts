import type { ContextEvent } from '@lit/context';
import type { Core } from '../../core/core.js';
import { childHolding } from '../../dom/flat-tree.js';
import { plain } from '../../dom/plain.js';
import { isSameTab, readerOf, TAB_CONTEXT, type TabReader } from '../shared/tab-context.js';
import { PanelProvider, shielded } from './panel-provider.js';

/** Answers the context protocol. A host that nobody asks has only the listeners. */
export function provideContext(core: Core): void {
  let providers: Providers | undefined;
  const hear = (event: Event): void => {
    const isForTab = (event as ContextEvent<never>).context === TAB_CONTEXT;
    // What the host itself sends is for the hosts around it.
    if (isForTab && event.composedPath()[0] !== core.host)
      (providers ??= new Providers(core)).hear(event);
  };
  core.host.addEventListener('context-request', hear);
  core.host.addEventListener('context-provider', hear);
}

/** A provider for each child from which a request has come. */
class Providers {
  readonly #core: Core;
  readonly #presence: TabReader;
  readonly #byChild = new Map<Element, PanelProvider>();
  /** Subscribers whose tab the host has yet to read. */
  readonly #early: (() => void)[] = [];

  constructor(core: Core) {
    this.#core = core;
    this.#presence = readerOf(core.host) as TabReader;
    this.#presence.watchers.add(this.#update);
  }

  /** Takes `context-request`, and `context-provider` from a host that has arrived in a panel. */
  hear(event: Event): void {
    const { host, children } = this.#core;
    const presence = this.#presence;
    const path = event.composedPath() as Element[];
    const child = path.find((node) => plain(node).parentNode === host);
    if (child && event.type === 'context-provider') {
      return this.#byChild.get(child)?.onProviderRequest(event as never);
    }
    children.sync();
    const slot = child && presence.slotOf(child);
    if (!child || slot === undefined) return;
    event.stopPropagation();

    const { callback, contextTarget, subscribe } = event as ContextEvent<typeof TAB_CONTEXT>;
    const tab = presence.read(slot);
    const provider = this.#byChild.get(child) ?? new PanelProvider();
    this.#byChild.set(child, provider);
    if (!isSameTab(tab, provider.value)) provider.value = tab;
    const answer = (): void => provider.addCallback(callback, contextTarget ?? path[0], subscribe);
    if (subscribe && !tab.item && !host.hasUpdated) this.#early.push(answer);
    else answer();
  }

  #update = (): void => {
    const { host } = this.#core;
    const presence = this.#presence;
    // What a closed root forwards can't be traced.
    const isTraceable = (host.getRootNode() as ShadowRoot).mode !== 'closed';
    for (const [child, provider] of [...this.#byChild]) {
      const slot = plain(child).parentNode === host ? presence.slotOf(child) : undefined;
      if (slot === undefined) {
        this.#byChild.delete(child);
        provider.dismiss(() => true);
        continue;
      }
      if (isTraceable) provider.dismiss((asker) => childHolding(host, asker) !== child);
      const tab = presence.read(slot);
      if (!isSameTab(tab, provider.value)) provider.value = tab;
    }
    for (const answer of this.#early.splice(0)) shielded(answer);
  };
}
