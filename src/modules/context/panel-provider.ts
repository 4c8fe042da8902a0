import { ContextEvent, ContextProvider } from '@lit/context';
import { TAB_CONTEXT } from '../shared/tab-context.js';
import { plain } from '../../dom/plain.js';

/** A subscriber that throws must stop the host, and the others, no more than a listener would. */
export function shielded(tell: () => unknown): void {
  try {
    tell();
  } catch (error) {
    reportError(error);
  }
}

/** Holds one panel's subscribers. */
export class PanelProvider extends ContextProvider<typeof TAB_CONTEXT> {
  constructor() {
    // Not on the panel, where it would ignore the panel's own request and outlast a move.
    super(new EventTarget() as HTMLElement, { context: TAB_CONTEXT });
  }

  override updateObservers = (): void => {
    for (const [callback, { disposer }] of this.subscriptions) {
      shielded(() => callback(this.value, disposer));
    }
  };

  /** Those that have left the panel hear that it no longer shows them, and ask where they are now. */
  dismiss(hasLeft: (asker: Element) => boolean): void {
    for (const [callback, { consumerHost: asker, disposer }] of [...this.subscriptions]) {
      if (!hasLeft(asker)) continue;
      disposer();
      if (this.value.showing) shielded(() => callback({ ...this.value, showing: false }, disposer));
      plain(asker).dispatchEvent(new ContextEvent(TAB_CONTEXT, asker, callback, true));
    }
  }
}
