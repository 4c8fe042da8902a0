import { useRef, type RefObject } from 'react';
import type { TabHost } from '../host/tab-host.js';
import { useCommitEffect } from './use-commit-effect.js';

/**
 * Sets a property that has no attribute, whenever its content changes. If values were compared
 * by identity, an inline `order={[…]}` would undo the user's moves at every render.
 */
export function useProperty(
  ref: RefObject<TabHost | null>,
  name: 'order' | 'hiddenTabs' | 'labels',
  value: unknown,
): void {
  const applied = useRef<string | undefined>(undefined);
  useCommitEffect(() => {
    const content = JSON.stringify(value);
    if (!ref.current || content === applied.current) return;
    applied.current = content;
    Object.assign(ref.current, { [name]: value });
  });
}
