import {
  createElement,
  forwardRef,
  Suspense,
  useContext,
  useRef,
  useSyncExternalStore,
  type HTMLAttributes,
  type ReactElement,
} from 'react';
import { AlivePanelsContext } from './alive-panels.js';
import { useCommitEffect } from './use-commit-effect.js';
import { useSelectedAttribute } from './use-selected-attribute.js';
import { usePanelContent } from './use-tab.js';

export interface TabPanelProps extends Omit<HTMLAttributes<HTMLDivElement>, 'slot'> {
  /** The value of this panel's tab. */
  value: string | number;
}

/** A panel whose children are mounted only while the host keeps it alive. */
export const TabPanel = forwardRef<HTMLDivElement, TabPanelProps>(function TabPanel(
  { value, children, ...props },
  ref,
): ReactElement {
  const panels = useContext(AlivePanelsContext);
  if (!panels) throw new Error(`<TabPanel value="${value}"> must be inside a <TabHost>.`);
  const slot = `${value}`;
  const committed = useRef(slot);
  if (slot !== committed.current) panels.carryOver(committed.current, slot);
  useCommitEffect(() => {
    committed.current = slot;
  });
  const state = useSyncExternalStore(
    panels.subscribe,
    () => panels.stateOf(slot),
    () => panels.stateOnServer(slot),
  );
  // Without a boundary here, content that suspends makes the app's own boundary hide the bar too.
  // Server content gets none: React could then stream it late, and it wouldn't show without scripts.
  const content = state === 'mounted' ? createElement(Suspense, null, children) : children;
  // The <div> is always there, so it is slotted before its content mounts and measures itself.
  return createElement(
    'div',
    { suppressHydrationWarning: true, ...useSelectedAttribute(slot), ...props, slot, ref },
    usePanelContent(slot, state === 'empty' ? null : content),
  );
});
