import type { ReactiveController } from 'lit';
import type { Uses } from '../core/state.js';
import { listenOnWindow } from '../dom/listen.js';
import { afterPaint } from '../dom/timing.js';
import { warn } from '../dom/warn.js';
import type { SelectionChange } from '../model/selection.js';

const USER_SOURCES: unknown[] = ['pointer', 'keyboard', 'swipe'];

/** Sets one parameter and leaves the others spelled as they are, which `URLSearchParams` doesn't. */
function withParam(search: string, name: string, value: string): string {
  const pairs = search.slice(1).split('&').filter(Boolean);
  const index = pairs.findIndex((pair) => new URLSearchParams(pair).has(name));
  pairs[index < 0 ? pairs.length : index] = new URLSearchParams([[name, value]]).toString();
  return pairs.join('&');
}

type Parts = Uses<'selection' | 'tabs' | 'updateNow'>;

/** Mirrors the selection in the query parameter that `url-param` names. */
export class UrlParam implements ReactiveController {
  readonly #core: Parts;
  #name = '';
  #mirrored = '';
  /** What shows at a history entry without the parameter. */
  #unlinkedValue = '';
  /** The parameter as it was after the last update. */
  #knownLink: string | null = null;
  #hasJustTraversed = false;

  constructor(core: Parts) {
    this.#core = core;
    core.host.addController(this);
    listenOnWindow(core.host, ['popstate'], () => this.#followHistory());
  }

  /** Whether Back or Forward is about to change the tab, or has only just done so. */
  get isTraversing(): boolean {
    return this.#hasJustTraversed || (!!this.#name && this.#linkedValue !== this.#knownLink);
  }

  hostConnected(): void {
    if (this.isTraversing) queueMicrotask(() => this.#followHistory());
  }

  get #linkedValue(): string | null {
    return new URLSearchParams(location.search).get(this.#name);
  }

  read(): void {
    const { host, selection } = this.#core;
    if (host.urlParam === this.#name) return;
    this.#name = host.urlParam;
    this.#unlinkedValue = selection.value;
    const linked = this.#name && this.#linkedValue;
    if (linked) selection.wish(linked, 'url');
  }

  write(change?: SelectionChange): void {
    if (!this.#name) return;
    this.#mirror(change);
    this.#knownLink = this.#linkedValue;
  }

  #mirror(change?: SelectionChange): void {
    const { host, selection } = this.#core;
    const { selected } = selection;
    const previous = this.#mirrored;
    if (!selected || selected === previous) return;
    this.#mirrored = selected;
    const isStartingPoint = !previous || change?.source === 'restore';
    if (isStartingPoint && !this.#linkedValue) this.#unlinkedValue = selected;
    const isUsers = USER_SOURCES.includes(change?.source);
    const isFollowing = isStartingPoint || change?.source === 'url' || selection.awaits('url');
    if ((isFollowing && !isUsers) || selected === this.#linkedValue) return;

    const url = new URL(location.href);
    url.search = withParam(url.search, this.#name, selected);
    try {
      history[isUsers ? 'pushState' : 'replaceState'](history.state, '', url);
    } catch (error) {
      warn(host, `url-param: the browser refused to change the URL (${(error as Error).name}).`);
    }
  }

  #followHistory(): void {
    const { selection, tabs, updateNow } = this.#core;
    if (!this.#name) return;
    const before = selection.selected;
    const first = tabs.shown.find((tab) => !tab.disabled)?.value ?? '';
    selection.choose(this.#unlinkedValue || first, 'url');
    const linked = this.#linkedValue;
    // As at the start, a tab that isn't there yet is waited for.
    if (linked) selection[tabs.isSelectable(linked) ? 'choose' : 'wish'](linked, 'url');
    // Before the browser restores the scroll position, which needs the right panel's height.
    updateNow();
    this.#hasJustTraversed ||= selection.selected !== before;
    // `hashchange` is queued by now, and the browser goes to the fragment by the next frame.
    void afterPaint().then(() => (this.#hasJustTraversed = false));
  }
}
