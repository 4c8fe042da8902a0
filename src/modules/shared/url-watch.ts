import type { ReactiveControllerHost } from 'lit';

export type UrlChange = 'push' | 'replace' | 'traverse';

interface NavigationChange extends Event {
  navigationType: UrlChange | 'reload' | null;
}

interface NavigationApi extends EventTarget {
  currentEntry?: { key: string } | null;
}

const listeners = new Set<(change: UrlChange) => void>();
const { navigation } = globalThis as { navigation?: NavigationApi };
/** The Navigation API, if it works. `navigation` may be the page's own global, and a sandbox disables it. */
export const navigationApi =
  navigation instanceof EventTarget && navigation.currentEntry ? navigation : undefined;
let isHistoryWrapped = false;
/** A script's change of the URL that the listeners will be told of in a microtask. */
export let pendingChange: UrlChange | undefined;

function tell(change: UrlChange): void {
  for (const listener of listeners) listener(change);
}

/** A router may change the URL in the middle of its render, where it can't handle an event. */
function tellSoon(change: UrlChange): void {
  // Vue Router replaces the current entry just before it pushes the next. Together that is a push.
  if (pendingChange !== 'push') pendingChange = change;
  queueMicrotask(() => {
    const pending = pendingChange;
    pendingChange = undefined;
    if (pending) tell(pending);
  });
}

// These two are not closures of `watchUrl`, because the window would then keep its first host alive.

/** A script's move to a fragment also fires `popstate`, at once. That is not Back or Forward. */
function onPopState(): void {
  if (!pendingChange) tell('traverse');
}

function onEntryChange(event: Event): void {
  const change = (event as NavigationChange).navigationType;
  if (change === 'push' || change === 'replace') tellSoon(change);
}

/** Calls back when the URL may have changed, while `host` is connected. */
export function watchUrl(
  host: ReactiveControllerHost,
  listener: (change: UrlChange) => void,
): void {
  host.addController({
    hostConnected: () => listeners.add(listener),
    hostDisconnected: () => listeners.delete(listener),
  });
  // The browser ignores a listener that it has already.
  globalThis.addEventListener?.('popstate', onPopState, true);
  navigationApi?.addEventListener('currententrychange', onEntryChange);
}

/** Without the Navigation API, a router can be heard only by wrapping the methods that it calls. */
export function hearRouters(): void {
  if (navigationApi || isHistoryWrapped) return;
  isHistoryWrapped = true;
  for (const change of ['push', 'replace'] as const) {
    const original = history[`${change}State`].bind(history);
    history[`${change}State`] = (...entry) => {
      original(...entry);
      tellSoon(change);
    };
  }
}
