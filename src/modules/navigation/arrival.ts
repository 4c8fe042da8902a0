import type { UrlChange } from '../shared/url-watch.js';

const [load] = (performance.getEntriesByType?.('navigation') ??
  []) as PerformanceNavigationTiming[];

/** How the page came to its URL. It outlasts a host, because a router may render a new one. */
export const arrival = {
  /** Empty while the page is at the URL that it was loaded at. */
  href: '',
  /** By Back, Forward or a reload. */
  isRevisit: load?.type === 'reload' || load?.type === 'back_forward',
  /** By Back or Forward, from another tab. */
  isTabRevisit: false,
};

/** Each host tells of the same move in turn, and only one of them need have changed its tab. */
export function noteArrival(move: UrlChange, isOtherTab: boolean): void {
  if (arrival.href !== location.href) arrival.isTabRevisit = false;
  arrival.href = location.href;
  arrival.isRevisit = move === 'traverse';
  arrival.isTabRevisit ||= arrival.isRevisit && isOtherTab;
}
