import { ContextEvent, ContextRoot, type ContextCallback } from '@lit/context';
import { hostArrived, TAB_CONTEXT, type TabContextOf } from '../shared/tab-context.js';

const isKept = Symbol.for('tab-host.keepsEarlyRequests');

/** Keeps the requests for a tab that no host has answered, and makes them again when one arrives. */
export function keepEarlyRequests(): void {
  const page = globalThis.document;
  if (!page?.addEventListener || isKept in page) return;
  Object.assign(page, { [isKept]: true });
  // Not on the page itself, where the root would take up the app's other contexts too.
  const inbox = new EventTarget();
  new ContextRoot().attach(inbox as HTMLElement);
  /** The root holds callbacks weakly, and only those that subscribe. */
  const standIns = new WeakMap<Element, unknown[]>();

  let isAnyKept = false;

  page.addEventListener('context-request', (event) => {
    const { context, contextTarget, callback, subscribe } = event as ContextEvent<
      typeof TAB_CONTEXT
    >;
    if (context !== TAB_CONTEXT) return;
    isAnyKept = true;
    const asker = contextTarget ?? event.composedPath()[0];
    const once: ContextCallback<TabContextOf> = (tab, unsubscribe) => {
      unsubscribe?.();
      callback(tab);
    };
    if (!subscribe) standIns.set(asker, [...(standIns.get(asker) ?? []), once]);
    inbox.dispatchEvent(new ContextEvent(context, asker, subscribe ? callback : once, true));
  });
  page.addEventListener('context-provider', (event) => {
    const { context, contextTarget } = event as ContextEvent<typeof TAB_CONTEXT>;
    if (isAnyKept && context === TAB_CONTEXT) inbox.dispatchEvent(hostArrived(contextTarget));
  });
}
