import type { Core } from '../../core/core.js';
import type { Part } from '../../core/module.js';
import { slotHolding } from '../../dom/flat-tree.js';
import { focusedNear, focusInPlace, isFocusLost } from '../../dom/focus.js';
import { listenInside, listenOnWindow } from '../../dom/listen.js';
import { afterTask } from '../../dom/timing.js';
import { isUsers } from '../../model/selection.js';
import { fragmentTarget } from '../shared/fragment.js';
import { watchUrl } from '../shared/url-watch.js';

let shownFragment: string | undefined;

/** After a reload or Back, the browser returns to where the user was, not to the fragment. */
function isRestoringScroll(): boolean {
  const [visit] = (performance.getEntriesByType?.('navigation') ??
    []) as PerformanceNavigationTiming[];
  return visit?.name === location.href && visit.type !== 'navigate';
}

/** Opens a hidden panel when the browser wants to show something inside it. */
export class Reveal implements Part {
  readonly #core: Core;
  #hasReadFragment = false;
  /** The fragment's element, until its panel shows. */
  #target?: Element;
  /**
   * Whether hidden panels are being shown for a moment, so that the browser can focus an invalid
   * field.
   */
  #isValidating = false;
  #knownFragment = '';
  /** The news of a new fragment comes in a later task. A tab that the user picks before it wins. */
  #hasUserChosen = false;

  constructor(core: Core) {
    this.#core = core;
    const { host, panels, shared } = core;
    const followNewFragment = (): unknown => this.#hasUserChosen || this.#followFragment();
    panels.areSearchable = true;
    listenInside(host, ['invalid'], ({ target }) => this.#offerForFocus(target));
    listenInside(host, ['focusin'], () => this.#followFocus());
    listenOnWindow(host, ['hashchange'], followNewFragment);
    // A router's link causes no `hashchange`, and the router can't scroll to what is hidden.
    watchUrl(host, (change) => {
      const isNew = location.hash !== this.#knownFragment;
      this.#knownFragment = location.hash;
      if (isNew || change === 'traverse') this.#hasUserChosen = false;
      if (isNew && change !== 'traverse') void afterTask().then(followNewFragment);
    });
    listenOnWindow(host, ['click'], (event) => {
      // A link to the fragment that the URL already has causes no `hashchange`.
      const isSameUrl = (node: EventTarget): boolean =>
        (node as HTMLAnchorElement).href === location.href;
      shared.isFollowingLink = !!location.hash && event.composedPath().some(isSameUrl);
      if (shared.isFollowingLink) this.#followFragment();
      shared.isFollowingLink = false;
    });
  }

  /**
   * Selects a tab, except during Back or Forward. The browser then goes to the entry's fragment
   * again, but the tab in the entry's `url-param` wins.
   */
  #open(value: string): void {
    const { host, actions, shared } = this.#core;
    // The browser may have shown the panel already; an update hides it again.
    if (shared.isTraversing?.()) void afterTask().then(() => host.requestUpdate());
    else actions.select(value, 'reveal');
  }

  /** Looks for the fragment that the page was opened with. */
  beforeSelect(): void {
    if (this.#hasReadFragment) return;
    const { host, children, selection, tabs } = this.#core;
    // A host inside a template panel is created anew each time that the panel is. It must not jump
    // to the same fragment again.
    const isRevisit = location.hash === shownFragment && host.closest('[data-stamped]');
    const value = isRevisit ? undefined : this.#findTarget();
    if (value && this.#core.placement.scroller === 'page' && isRestoringScroll())
      this.#target = undefined;
    // If the element wasn't found and children are still arriving, look again at the next update.
    this.#hasReadFragment = !!value || (!children.areArriving && tabs.all.length > 0);
    if (value) selection.wish(value, 'reveal');
  }

  hostUpdated(): void {
    const { host, notices, view } = this.#core;
    this.#hasUserChosen ||= isUsers(notices.change?.source);
    if (!host.hasUpdated) view.panels.addEventListener('beforematch', this.#openForMatch);
    this.#scrollToTarget();
  }

  #openForMatch = ({ target, isTrusted }: Event): void => {
    const { host, panels } = this.#core;
    const [value, frame] = [...panels.frames].find(([, { element }]) => element === target) ?? [];
    // The event also bubbles here from a nested host, and from a panel's own hidden content.
    if (!value || !frame) return;
    this.#open(value);
    if (!isTrusted) return;
    // Selecting the tab has removed `hidden="until-found"`. Put it back for the rest of this task.
    // If the browser finds it gone, it stops before revealing the panels of outer hosts.
    (panels.found = frame.element).setAttribute('hidden', 'until-found');
    void afterTask().then(() => {
      panels.found = undefined;
      host.requestUpdate();
    });
  };

  /**
   * The browser couldn't focus or scroll to the fragment's element while its panel was hidden. This
   * waits for the end of the task, as a host around or inside this one may have a panel to open
   * too.
   */
  #scrollToTarget(): void {
    const target = this.#target;
    this.#target = undefined;
    if (!target) return;
    void afterTask().then(() => {
      shownFragment = location.hash;
      if (isFocusLost(target)) focusInPlace(target as HTMLElement);
      target.scrollIntoView?.();
    });
  }

  /** Returns the value of the panel that holds the fragment's element. */
  #findTarget(): string | undefined {
    const { host } = this.#core;
    const target = fragmentTarget((this.#knownFragment = location.hash));
    const value = slotHolding(host, target);
    this.#target = value ? target : undefined;
    return value;
  }

  #followFragment(): void {
    const value = this.#findTarget();
    if (this.#isHiddenPanel(value)) this.#open(value);
    this.#target = undefined;
  }

  /**
   * Shows the panel of an invalid field until the next paint, and selects its tab only if the
   * browser focuses the field. The `invalid` event doesn't say whether the form is being submitted
   * or only checked, nor which field is first.
   */
  #offerForFocus(field: unknown): void {
    const { host, panels } = this.#core;
    const value = slotHolding(host, field);
    if (!this.#isHiddenPanel(value)) return;
    panels.slot(value).element.hidden = false;
    if (this.#isValidating) return;
    this.#isValidating = true;
    void afterTask().then(() => {
      this.#followFocus();
      this.#isValidating = false;
      host.requestUpdate();
    });
  }

  #followFocus(): void {
    const { host, actions } = this.#core;
    const field = this.#isValidating ? focusedNear(host) : null;
    const value = slotHolding(host, field);
    if (!this.#isHiddenPanel(value)) return;
    actions.select(value, 'reveal');
    field?.scrollIntoView?.({ block: 'nearest' });
  }

  #isHiddenPanel(value?: string): value is string {
    const { selection, tabs } = this.#core;
    return !!value && value !== selection.selected && tabs.isSelectable(value);
  }
}
