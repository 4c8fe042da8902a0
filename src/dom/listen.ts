import type { ReactiveControllerHost } from 'lit';

type Listener = (event: Event) => void;

/** The window that shows an element, which needn't be the one that loaded this script. */
export const windowOf = (element: Element): typeof window =>
  element.ownerDocument.defaultView ?? window;

/** Listens in the capture phase, where the page can't stop the event first. Returns the undo. */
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

const audiences = new WeakMap<Window, Record<string, Set<Listener>>>();

/** One listener serves all hosts: a browser takes longer to add each further one. */
function audienceOf(view: Window, type: keyof WindowEventMap): Set<Listener> {
  const byType = audiences.get(view) ?? {};
  audiences.set(view, byType);
  if (!byType[type]) listen(view, [type], (event) => byType[type]?.forEach((hear) => hear(event)));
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
