import { useInsertionEffect, useRef, type RefObject } from 'react';
import type { TabHostEventMap } from '../core/events.js';
import type { TabHost } from '../host/tab-host.js';
import { useHostOnce } from './use-host-once.js';

const EVENTS = {
  onTabSelect: 'tab-select',
  onTabChange: 'tab-change',
  onTabReselect: 'tab-reselect',
  onTabNavigate: 'tab-navigate',
  onTabReorder: 'tab-reorder',
  onTabToggle: 'tab-toggle',
  onTabClose: 'tab-close',
  onTabAttach: 'tab-attach',
  onTabDetach: 'tab-detach',
} as const satisfies Record<string, keyof TabHostEventMap>;

export type EventProps = {
  [Prop in keyof typeof EVENTS]?: (event: TabHostEventMap[(typeof EVENTS)[Prop]]) => void;
};

/** Calls the latest `onTab…` props for the host's events, and returns the other props. */
export function useEvents<Props extends EventProps>(
  ref: RefObject<TabHost | null>,
  props: Props,
): object {
  const latest = useRef(props);
  // Only an insertion effect also runs while `<Activity>` or Suspense hides the host.
  useInsertionEffect(() => {
    latest.current = props;
  });
  useHostOnce(ref, (host) => {
    for (const [prop, type] of Object.entries(EVENTS)) {
      host.addEventListener(type, (event) =>
        (latest.current[prop as keyof EventProps] as EventListener | undefined)?.(event),
      );
    }
  });
  return Object.fromEntries(Object.entries(props).filter(([prop]) => !(prop in EVENTS)));
}
