import {
  createElement,
  forwardRef,
  useContext,
  useSyncExternalStore,
  type HTMLAttributes,
  type ReactElement,
} from 'react';
import { AlivePanelsContext } from './alive-panels.js';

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
  const isAlive = useSyncExternalStore(
    panels.subscribe,
    () => panels.isAlive(slot),
    () => panels.isInServerHtml(slot),
  );
  // The <div> is always there, so it is slotted before its content mounts and measures itself.
  return createElement(
    'div',
    { suppressHydrationWarning: true, ...props, slot, ref },
    isAlive ? children : null,
  );
});
