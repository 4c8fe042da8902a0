import type { RefObject } from 'react';
import { TabChangeEvent } from '../core/events.js';
import type { TabHost } from '../host/tab-host.js';
import type { AlivePanels } from './alive-panels.js';
import { useHostOnce } from './use-host-once.js';

/**
 * If the host switched tabs before React hydrated, fires `tab-change` again for `onTabChange`.
 * The host repeats that event when `value` is set, but React sets no `value` during hydration.
 */
export function useMissedChange(ref: RefObject<TabHost | null>, panels: AlivePanels): void {
  useHostOnce(ref, (host) => {
    const { value } = host;
    const previous = panels.first;
    if (!host.hasUpdated || !previous || value === previous) return;
    host.dispatchEvent(new TabChangeEvent({ value, previous, source: 'restore' }));
  });
}
