import { useRef, type RefObject } from 'react';
import { TabChangeEvent } from '../core/events.js';
import type { TabHost } from '../host/tab-host.js';
import { useCommitEffect } from './use-commit-effect.js';

/** A host that upgraded before hydration may have left the server's tab with nobody listening. */
export function useMissedChange(ref: RefObject<TabHost | null>, statedValue: string): void {
  const hasLooked = useRef(false);
  useCommitEffect(() => {
    const host = ref.current;
    if (hasLooked.current) return;
    hasLooked.current = true;
    if (!host?.hasUpdated || !statedValue || host.value === statedValue) return;
    host.dispatchEvent(
      new TabChangeEvent({ value: host.value, previous: statedValue, source: 'restore' }),
    );
  });
}
