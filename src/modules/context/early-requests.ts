import { ContextEvent, type ContextCallback } from '@lit/context';
import { unclobbered } from '../../dom/unclobbered.js';
import { TAB_CONTEXT, type TabContextOf } from '../shared/tab-context.js';

export type Callback = ContextCallback<TabContextOf>;

const isKept = Symbol.for('tab-host.keepsEarlyRequests');

/** Asks for the tab that `asker` is in now. */
export const requestTab = (asker: Element, callback: Callback, subscribe?: boolean): boolean =>
  unclobbered(asker).dispatchEvent(new ContextEvent(TAB_CONTEXT, asker, callback, subscribe));

/**
 * Keeps the requests for a tab that no host has answered, and repeats them when a host arrives.
 * Lit's `ContextRoot` would also take the app's other contexts, and drop requests that don't subscribe.
 */
export function keepEarlyRequests(): void {
  const page = globalThis.document;
  if (!page?.addEventListener || isKept in page) return;
  Object.assign(page, { [isKept]: true });
  // Both are weak, so that content which never gets a host can be collected.
  const askers: WeakRef<Element>[] = [];
  const requests = new WeakMap<Element, Map<Callback, boolean | undefined>>();

  page.addEventListener('context-request', (event) => {
    const { context, contextTarget, callback, subscribe } = event as ContextEvent<
      typeof TAB_CONTEXT
    >;
    if (context !== TAB_CONTEXT) return;
    const asker = contextTarget ?? event.composedPath()[0];
    if (!requests.has(asker)) askers.push(new WeakRef(asker));
    requests.set(asker, new Map(requests.get(asker)).set(callback, subscribe));
  });
  page.addEventListener('context-provider', (event) => {
    if ((event as ContextEvent<never>).context !== TAB_CONTEXT) return;
    for (const asker of askers.splice(0).flatMap((each) => each.deref() ?? [])) {
      const repeated = requests.get(asker);
      requests.delete(asker);
      repeated?.forEach((subscribe, callback) => requestTab(asker, callback, subscribe));
    }
  });
}
