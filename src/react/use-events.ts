import { useRef, type RefObject } from 'react';
import type { TabHostEventMap } from '../core/events.js';
import type { TabHost } from '../host/tab-host.js';
import { useCommitEffect } from './use-commit-effect.js';

const EVENTS = {
  onTabSelect: 'tab-select',
  onTabChange: 'tab-change',
  onTabReselect: 'tab-reselect',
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
  useCommitEffect(() => {
    latest.current = props;
  });
  useCommitEffect(() => {
    const host = ref.current;
    const removers = Object.entries(EVENTS).map(([prop, type]) => {
      const listener = (event: Event): void =>
        (latest.current[prop as keyof EventProps] as EventListener | undefined)?.(event);
      host?.addEventListener(type, listener);
      return () => host?.removeEventListener(type, listener);
    });
    return () => removers.forEach((remove) => remove());
  }, [ref]);
  return Object.fromEntries(Object.entries(props).filter(([prop]) => !(prop in EVENTS)));
}
