import type { UrlChange } from '../shared/url-watch.js';

const [load] = (performance.getEntriesByType?.('navigation') ??
  []) as PerformanceNavigationTiming[];

/** How the page came to its URL. All hosts share this, because a router may render a new host. */
export const arrival = {
  /** Empty while the page is at the URL that it was loaded at. */
  href: '',
  /** Whether the page came by Back, Forward or a reload. */
  isRevisit: load?.type === 'reload' || load?.type === 'back_forward',
  /** Whether the page came by Back or Forward from a URL of another tab. */
  isTabRevisit: false,
};

/** Every host calls this for the same change of URL. It is a change of tab if any one of them says so. */
export function noteArrival(move: UrlChange, isOtherTab: boolean): void {
  if (arrival.href !== location.href) arrival.isTabRevisit = false;
  arrival.href = location.href;
  arrival.isRevisit = move === 'traverse';
  arrival.isTabRevisit ||= arrival.isRevisit && isOtherTab;
}
