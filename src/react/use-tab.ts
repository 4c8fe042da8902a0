import {
  createContext,
  createElement,
  useContext,
  useMemo,
  useRef,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react';
import { isSameTab, readerOf, type TabContextOf } from '../modules/shared/tab-context.js';
import type { TabHost } from '../host/tab-host.js';
import type { AlivePanels } from './alive-panels.js';

/** What `useTab()` returns. `item` and `host` are `null` until the host's first update. */
export type TabState = TabContextOf<TabHost | null>;

/** The panel that a component is in. An empty `slot` is the outlet; `outer` is around the host. */
export interface Place {
  panels: AlivePanels;
  slot: string;
  outer: Place | null;
}

export const PlaceContext = createContext<Place | null>(null);

/** Makes `children` the content of the panel `slot`, for `useTab`. */
export function usePanelContent(slot: string, children: ReactNode): ReactElement {
  const host = useContext(PlaceContext);
  const value = useMemo(() => host && { ...host, slot }, [host, slot]);
  return createElement(PlaceContext.Provider, { value }, children);
}

/** The tab as the props describe it, for a server and until the host's first update. */
function fromMarkup({ panels, slot, outer }: Place): TabState {
  const value = slot || panels.first;
  const showing = value === panels.first && (!outer || fromMarkup(outer).showing);
  return { value, showing, item: null, host: null, url: panels.links.get(value) };
}

function fromHost(place: Place): TabState {
  const { host } = place.panels;
  const tab = host?.hasUpdated && readerOf(host)?.read(place.slot);
  if (tab) return tab;
  const stated = fromMarkup(place);
  // The link's own URL would send content that routes on `url` away from a deep link.
  // A router's `to` lacks the base path and the `#`, so look for it anywhere in the URL.
  const isHere =
    stated.value === place.panels.first &&
    stated.url &&
    (location.pathname + location.hash).includes(stated.url);
  return isHere ? { ...stated, url: location.pathname + location.search + location.hash } : stated;
}

/** The tab of the panel that the component is in. In the outlet, the selected tab. */
export function useTab(): TabState {
  const place = useContext(PlaceContext);
  if (!place) throw new Error('useTab() must be called inside a <TabHost>.');
  const last = useRef<TabState>(undefined);
  const keep = (tab: TabState): TabState =>
    isSameTab(tab, last.current) ? (last.current as TabState) : (last.current = tab);
  return useSyncExternalStore(
    place.panels.subscribe,
    () => keep(fromHost(place)),
    () => keep(fromMarkup(place)),
  );
}
