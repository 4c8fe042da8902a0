import type { UserSource } from '../model/selection.js';

/** The routing behind tabs that are links. It is `core.links`, once its code has arrived. */
export interface Links {
  /** The tab whose link was followed, while the router is slow to get there. */
  readonly awaited: string | undefined;
  /** The page has agreed to the user's choice. Returns true if a link will do the selecting. */
  takeChoice(value: string, source: UserSource): boolean;
  /** False for a tab whose link leads out of the app. */
  staysInApp(value: string): boolean;
  /** The last URL that belonged to a tab. */
  urlOf(value: string): string | undefined;
}
