import type { ReactiveControllerHost } from 'lit';

type Listener = (event: Event) => void;

/** The window that shows an element, which needn't be the one that loaded this script. */
export const windowOf = (element: Element): typeof window =>
  element.ownerDocument.defaultView ?? window;

/**
 * Listens in the capture phase, so that the page can't stop the event first. Returns a function
 * that stops listening.
 */
export function listen<Type extends keyof WindowEventMap>(
  target: EventTarget,
  types: readonly Type[],
  listener: (event: WindowEventMap[Type]) => void,
): () => void {
  for (const type of types) target.addEventListener(type, listener as Listener, true);
  return () => {
    for (const type of types) target.removeEventListener(type, listener as Listener, true);
  };
}

export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * The hosts' listeners for window events. Keyed by document, because an iframe keeps its window
 * object through a reload but loses its listeners.
 */
const audiences = new WeakMap<Document, Record<string, Set<Listener>>>();

/** Not a closure: once a minifier has inlined `audienceOf`, a closure would keep the first host alive. */
function tellAudience(event: Event): void {
  const byType = audiences.get((event.currentTarget as Window).document);
  byType?.[event.type]?.forEach((hear) => hear(event));
}

/**
 * All hosts share one real listener for each type. Adding a listener gets slower with each one that
 * the window has.
 */
function audienceOf(view: Window, type: keyof WindowEventMap): Set<Listener> {
  const byType = audiences.get(view.document) ?? {};
  audiences.set(view.document, byType);
  if (!byType[type]) listen(view, [type], tellAudience);
  return (byType[type] ??= new Set());
}

/** Listens on the window only while `host` is connected, so that a removed host can be collected. */
export function listenOnWindow<Type extends keyof WindowEventMap>(
  host: ReactiveControllerHost & Element,
  types: readonly Type[],
  listener: (event: WindowEventMap[Type]) => void,
): void {
  let joined: Set<Listener>[] = [];
  host.addController({
    hostConnected() {
      joined = types.map((type) => audienceOf(windowOf(host), type).add(listener as Listener));
    },
    hostDisconnected() {
      for (const audience of joined) audience.delete(listener as Listener);
    },
  });
}

const inside = new WeakMap<EventTarget, [types: readonly string[], listener: Listener][]>();

/** The event types that each root is listened to for. Hosts with other modules may add more. */
const heardTypes = new WeakMap<Node, Set<string>>();

function deliver(event: Event): void {
  for (const node of event.composedPath().reverse()) {
    const entries = inside.get(node);
    if (!entries || (node as Node).getRootNode() !== event.currentTarget) continue;
    for (const [types, listener] of entries) if (types.includes(event.type)) listener(event);
  }
}

/** As `listen` on a host, but with one real listener for all the hosts in a document or shadow root. */
export function listenInside<Type extends keyof WindowEventMap>(
  host: ReactiveControllerHost & Element,
  types: readonly Type[],
  listener: (event: WindowEventMap[Type]) => void,
): void {
  const entries = inside.get(host) ?? [];
  inside.set(host, entries);
  entries.push([types, listener as Listener]);
  host.addController({
    hostConnected() {
      const root = host.getRootNode();
      const heard = heardTypes.get(root) ?? new Set();
      heardTypes.set(root, heard);
      for (const type of types) {
        if (!heard.has(type)) root.addEventListener(type, deliver, true);
        heard.add(type);
      }
    },
  });
}
