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
/** The global may be the page's own variable or element, and in a sandbox the API is silent. */
export const navigationApi =
  navigation instanceof EventTarget && navigation.currentEntry ? navigation : undefined;
let isListening = false;
let isHistoryWrapped = false;
let untold = 0;

function tell(change: UrlChange): void {
  for (const listener of listeners) listener(change);
}

/** A router may change the URL in the middle of a render, where it can't take an event. */
function tellSoon(change: UrlChange): void {
  untold++;
  queueMicrotask(() => {
    untold--;
    tell(change);
  });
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
  if (isListening) return;
  isListening = true;
  // A script's move to a fragment causes `popstate` too, at once, and is no traversal.
  globalThis.addEventListener?.('popstate', () => untold || tell('traverse'), true);
  navigationApi?.addEventListener('currententrychange', (event) => {
    const change = (event as NavigationChange).navigationType;
    if (change === 'push' || change === 'replace') tellSoon(change);
  });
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
