import type { ReactiveControllerHost } from 'lit';

/** Listens in the capture phase, where the page can't stop the event first. Returns the undo. */
export function listen<Type extends keyof WindowEventMap>(
  target: EventTarget,
  types: readonly Type[],
  listener: (event: WindowEventMap[Type]) => void,
): () => void {
  for (const type of types) target.addEventListener(type, listener as EventListener, true);
  return () => {
    for (const type of types) target.removeEventListener(type, listener as EventListener, true);
  };
}

/** Listens on the window only while `host` is connected, so that a removed host can be collected. */
export function listenOnWindow<Type extends keyof WindowEventMap>(
  host: ReactiveControllerHost,
  types: readonly Type[],
  listener: (event: WindowEventMap[Type]) => void,
): void {
  let stop: (() => void) | undefined;
  host.addController({
    hostConnected: () => (stop = listen(window, types, listener)),
    hostDisconnected: () => stop?.(),
  });
}
