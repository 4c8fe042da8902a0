import type { RefObject } from 'react';
import { TabChangeEvent } from '../core/events.js';
import type { TabHost } from '../host/tab-host.js';
import type { AlivePanels } from './alive-panels.js';
import { useHostOnce } from './use-host-once.js';

/**
 * A host that upgraded before hydration may have left the server's tab with nobody listening. It
 * can't tell that React has arrived, because React sets no `value` as it hydrates.
 */
export function useMissedChange(ref: RefObject<TabHost | null>, panels: AlivePanels): void {
  useHostOnce(ref, (host) => {
    const { value } = host;
    const previous = panels.first;
    if (!host.hasUpdated || !previous || value === previous) return;
    host.dispatchEvent(new TabChangeEvent({ value, previous, source: 'restore' }));
  });
}
