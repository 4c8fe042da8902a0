import type { UserSource } from '../model/selection.js';
import type { Children } from './children/children.js';

/** How the tabs behave as a whole. A module may put another mode in place of `TABS`. */
export interface Mode {
  /** Whether arrow keys may select, as well as move the focus. */
  readonly arrowsSelect: boolean;
  /** Whether the URL selects. No tab need be selected then, and a saved or shared tab is ignored. */
  readonly followsUrl: boolean;
  /** If set, these replace the roles of a tab list, its tabs and its panels. */
  readonly roles?: {
    readonly bar: string;
    /** The attributes to write on an item. */
    item(isSelected: boolean): Record<string, string>;
  };
  /** If set, the host shows the children that this holds beside the bar, whichever tab is selected. */
  readonly outlet?: { holds(node: Node, children: Children): boolean };
}

/** The WAI-ARIA tabs pattern. */
export const TABS: Mode = { arrowsSelect: true, followsUrl: false };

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
