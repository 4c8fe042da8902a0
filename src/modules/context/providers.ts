import type { ContextEvent } from '@lit/context';
import type { Core } from '../../core/core.js';
import { childHolding } from '../../dom/flat-tree.js';
import { unclobbered } from '../../dom/unclobbered.js';
import {
  isSameTab,
  readerOf,
  TAB_CONTEXT,
  type TabContextOf,
  type TabReader,
} from '../shared/tab-context.js';
import { requestTab, type Callback } from './early-requests.js';

interface Subscription {
  asker: Element;
  /** The host's child that the request came through. */
  child: Element;
  /** The last answer. */
  tab?: TabContextOf;
  unsubscribe: () => void;
}

/** Answers the context protocol for one host. Unlike Lit's provider, it has a value for each panel. */
export function provideContext({ host, children }: Core): void {
  const subscriptions = new Map<Callback, Subscription>();
  const presence = (): TabReader => readerOf(host) as TabReader;

  function answer(callback: Callback, subscription: Subscription, tab: TabContextOf): void {
    if (isSameTab(tab, subscription.tab)) return;
    try {
      callback((subscription.tab = tab), subscription.unsubscribe);
    } catch (error) {
      // A subscriber that throws must not stop the host's update, or the other subscribers.
      reportError(error);
    }
  }

  function updateSubscribers(): void {
    // A node that a closed shadow root forwards can't be traced to its panel.
    const isTraceable = (host.getRootNode() as ShadowRoot).mode !== 'closed';
    for (const [callback, subscription] of [...subscriptions]) {
      const { asker, child, tab, unsubscribe } = subscription;
      if (!subscriptions.has(callback)) continue;
      const isStillHere = childHolding(host, isTraceable ? asker : child) === child;
      const slot = isStillHere ? presence().slotOf(child) : undefined;
      if (slot === undefined) {
        // The asker has left the panel: tell it that it no longer shows there, and ask again for it.
        unsubscribe();
        if (tab) answer(callback, subscription, { ...tab, showing: false });
        requestTab(asker, callback, true);
      } else {
        answer(callback, subscription, presence().read(slot));
      }
    }
  }

  function hear(event: Event): void {
    const { context, contextTarget, callback, subscribe } = event as ContextEvent<
      typeof TAB_CONTEXT
    >;
    const path = event.composedPath() as Element[];
    const child =
      context === TAB_CONTEXT && path.find((node) => unclobbered(node).parentNode === host);
    if (!child) return;
    if (event.type === 'context-provider') {
      // A host has arrived inside this child, and may be nearer to some of the subscribers.
      for (const [each, known] of [...subscriptions]) {
        if (known.child === child && known.asker !== contextTarget)
          requestTab(known.asker, each, true);
      }
      return;
    }
    children.sync();
    const slot = presence().slotOf(child);
    if (slot === undefined) return;
    event.stopPropagation();
    const tab = presence().read(slot);
    if (!subscribe) return callback(tab);

    // A consumer takes a new `unsubscribe` for a new provider, so a repeated request keeps the old one.
    const unsubscribe: () => void =
      subscriptions.get(callback)?.unsubscribe ??
      (() =>
        subscriptions.get(callback)?.unsubscribe === unsubscribe && subscriptions.delete(callback));
    const subscription = { asker: contextTarget ?? path[0], child, unsubscribe };
    subscriptions.set(callback, subscription);
    presence().watchers.add(updateSubscribers);
    // If the host has yet to read this panel's tab, the first update gives the first answer.
    if (tab.item || host.hasUpdated) answer(callback, subscription, tab);
  }

  host.addEventListener('context-request', hear);
  host.addEventListener('context-provider', hear);
}
