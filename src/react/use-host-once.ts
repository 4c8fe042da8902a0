import { useRef, type RefObject } from 'react';
import type { TabHost } from '../host/tab-host.js';
import { useCommitEffect } from './use-commit-effect.js';

/**
 * Runs `setUp` once, with no clean-up. React cleans up the effects of a host that
 * `<Activity>` or Suspense only hides, but its element goes on following the URL.
 */
export function useHostOnce(ref: RefObject<TabHost | null>, setUp: (host: TabHost) => void): void {
  const isSetUp = useRef(false);
  useCommitEffect(() => {
    if (isSetUp.current || !ref.current) return;
    isSetUp.current = true;
    setUp(ref.current);
  });
}
