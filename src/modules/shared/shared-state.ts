/** The Edit button. It is in the bar, or in the More menu while there is one. */
export interface EditCommand {
  label: string;
  /** Path data for `icon()`. */
  icon: string;
  run: () => void;
}

// Modules don't import each other. One leaves something in `core.shared`, and another looks for it.
declare module '../../core/core.js' {
  interface SharedState {
    /** From `edit`: returns nothing while the host has no Edit button. */
    editCommand?: () => EditCommand | undefined;
    /** From `more`. */
    moreButton?: HTMLElement;
    /** From `sticky`: how far the page would scroll if `value` were selected now. */
    scrollOnSwitch?: (value: string) => number | undefined;
    /** From `navigation`: the URL at the page's last set of `value`. Each set makes a new object. */
    lastSet?: { readonly href: string };
    /** From `reveal`: true while a link to the current URL opens a panel. The browser adds no entry for it. */
    isFollowingLink?: boolean;
    /** From `urlParam`: whether Back or Forward is about to change the tab, or has just done so. */
    isTraversing?: () => boolean;
  }
}
