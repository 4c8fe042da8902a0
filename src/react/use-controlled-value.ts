import { startTransition, useRef, useState, type RefObject } from 'react';
import type { TabHost } from '../host/tab-host.js';
import { useCommitEffect } from './use-commit-effect.js';
import { useHostOnce } from './use-host-once.js';

/** After a `tab-change`, selects `value` again if the parent component didn't update that prop. */
export function useControlledValue(
  ref: RefObject<TabHost | null>,
  value: string | number | undefined,
): void {
  const [changes, setChanges] = useState(0);
  const checked = useRef(0);

  useHostOnce(ref, (host) =>
    host.addEventListener('tab-change', ({ detail }) => {
      // A fallback means that the selected tab was removed or hidden, so it can't be undone.
      if (detail.source === 'fallback') return;
      // Check in a transition, so that the parent's update commits first even if it is one too.
      startTransition(() => setChanges((count) => count + 1));
    }),
  );

  useCommitEffect(() => {
    if (ref.current && value !== undefined && changes !== checked.current)
      ref.current.value = value;
    checked.current = changes;
  }, [ref, value, changes]);
}
