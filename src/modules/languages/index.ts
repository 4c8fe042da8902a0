import type { Core } from '../../core/core.js';
import { createModule, type Part } from '../../core/module.js';
import type { Wording } from '../../core/wording.js';
import { LANGUAGE_CHANGE, languages as registry } from './registry.js';

const connected = new Set<Wording>();

const refreshAll = (): void => connected.forEach((wording) => wording.refresh());

function attach({ host, wording }: Core): Part {
  wording.translate = () => registry()?.labelsFor(host);
  return {
    hostConnected() {
      // On the window that loaded the scripts, even if the host is shown in another one.
      if (!connected.size) globalThis.addEventListener?.(LANGUAGE_CHANGE, refreshAll);
      connected.add(wording);
      wording.refresh();
    },
    hostDisconnected: () => connected.delete(wording),
  };
}

/** The labels follow `lang`, in the languages that the page imports from `tab-host/locales`. */
export const languages = createModule({ name: 'languages', attach });
