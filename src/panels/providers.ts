import { ContextProvider, type ContextEvent } from '@lit/context';
import type { Children } from '../children/children.js';
import type { Uses } from '../contracts/state.js';
import { isSameTab, TAB_CONTEXT, type TabReader } from '../contracts/tab-context.js';
import { plain } from '../dom/plain.js';

type Provider = ContextProvider<typeof TAB_CONTEXT>;

interface Parts extends Uses {
  children: Children;
  presence: TabReader;
}

/** Answers the context protocol. A host that nobody asks has only the listeners. */
export function provideContext(core: Parts): void {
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
  readonly #core: Parts;
  readonly #byChild = new Map<Element, Provider>();
  /** Subscribers whose tab the host has yet to read. */
  readonly #early: (() => void)[] = [];

  constructor(core: Parts) {
    this.#core = core;
    core.presence.watchers.add(this.#update);
  }

  /** Takes `context-request`, and `context-provider` from a host that has arrived in a panel. */
  hear(event: Event): void {
    const { host, children, presence } = this.#core;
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
    // Not on the child, where it would ignore the child's own request and outlast a move.
    const provider =
      this.#byChild.get(child) ??
      new ContextProvider(new EventTarget() as HTMLElement, { context: TAB_CONTEXT });
    this.#byChild.set(child, provider);
    if (!isSameTab(tab, provider.value)) provider.value = tab;
    const answer = (): void => provider.addCallback(callback, contextTarget ?? path[0], subscribe);
    if (subscribe && !tab.item && !host.hasUpdated) this.#early.push(answer);
    else answer();
  }

  #update = (): void => {
    const { host, presence } = this.#core;
    for (const [child, provider] of this.#byChild) {
      const slot = plain(child).parentNode === host ? presence.slotOf(child) : undefined;
      const tab = slot === undefined ? undefined : presence.read(slot);
      if (!tab) this.#byChild.delete(child);
      else if (!isSameTab(tab, provider.value)) shielded(() => (provider.value = tab));
    }
    for (const answer of this.#early.splice(0)) shielded(answer);
  };
}

/** A subscriber that throws must stop the host no more than a listener would. */
function shielded(tell: () => unknown): void {
  try {
    tell();
  } catch (error) {
    reportError(error);
  }
}
