import { startTransition, useRef, useState, type RefObject } from 'react';
import type { TabHost } from '../host/tab-host.js';
import { useCommitEffect } from './use-commit-effect.js';
import { useHostOnce } from './use-host-once.js';

/** Puts the selection back to `value` after a change that the parent didn't take up. */
export function useControlledValue(
  ref: RefObject<TabHost | null>,
  value: string | number | undefined,
): void {
  const [changes, setChanges] = useState(0);
  const checked = useRef(0);

  useHostOnce(ref, (host) =>
    host.addEventListener('tab-change', ({ detail }) => {
      // After a fallback there is no tab to go back to.
      if (detail.source === 'fallback') return;
      // Commits with the parent's answer or after it, even if that is a transition itself.
      startTransition(() => setChanges((count) => count + 1));
    }),
  );

  useCommitEffect(() => {
    if (ref.current && value !== undefined && changes !== checked.current)
      ref.current.value = value;
    checked.current = changes;
  }, [ref, value, changes]);
}
