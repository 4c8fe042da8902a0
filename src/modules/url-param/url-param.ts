import type { ReactiveController } from 'lit';
import type { Core } from '../../core/core.js';
import { afterPaint } from '../../dom/timing.js';
import { isUsers, type SelectionChange } from '../../model/selection.js';
import type { Renames } from '../../model/tab.js';
import { hearRouters, watchUrl, type UrlChange } from '../shared/url-watch.js';
import { HistoryWriter, type EntryKind } from './history-writer.js';

/** Mirrors the selection in the query parameter that `url-param` names. */
export class UrlParam implements ReactiveController {
  readonly #core: Core;
  readonly #writer: HistoryWriter;
  #name = '';
  /** The selected tab at the last `write()`. */
  #mirrored = '';
  /** The tab to show at a history entry without the parameter. */
  #unlinkedValue = '';
  /** The parameter as it was after the last update. */
  #knownLink: string | null = null;
  #knownPath = '';
  #hasJustTraversed = false;

  constructor(core: Core) {
    this.#core = core;
    core.host.addController(this);
    this.#writer = new HistoryWriter(core.host, this.#noteUrl);
    core.shared.isTraversing = () => this.#isTraversing;
    core.on('rename', (renames) => this.#rename(renames));
    watchUrl(core.host, (change) => this.#follow(change));
  }

  /** Whether the URL is about to change the tab, or has only just done so. */
  get #isTraversing(): boolean {
    return this.#hasJustTraversed || (!!this.#name && this.#linkedValue !== this.#knownLink);
  }

  hostConnected(): void {
    if (this.#isTraversing) queueMicrotask(() => this.#follow('traverse'));
  }

  hostDisconnected(): void {
    this.#writer.endRun();
  }

  get #linkedValue(): string | null {
    return new URLSearchParams(location.search).get(this.#name);
  }

  #rename(renames: Renames): void {
    this.#unlinkedValue = renames.get(this.#unlinkedValue) ?? this.#unlinkedValue;
  }

  read(): void {
    const { host, selection } = this.#core;
    const name = this.#core.mode.followsUrl ? '' : host.urlParam;
    if (name === this.#name) return;
    this.#name = name;
    hearRouters();
    this.#unlinkedValue = selection.value;
    const linked = this.#name && this.#linkedValue;
    if (linked) selection.wish(linked, 'url');
    this.#noteUrl();
  }

  write(change?: SelectionChange): void {
    const { host, selection, shared } = this.#core;
    const { selected } = selection;
    const previous = this.#mirrored;
    if (!this.#name || !selected || selected === previous) return;
    this.#mirrored = selected;
    const isStartingPoint = !previous || change?.source === 'restore';
    if (isStartingPoint && !this.#linkedValue) this.#unlinkedValue = selected;
    const isChosen = isUsers(change?.source);
    const isFollowing = isStartingPoint || change?.source === 'url' || selection.awaits('url');
    if (isFollowing && !isChosen) return;
    const isArrow = change?.source === 'keyboard' && host.activation === 'auto';
    const isVisit = isChosen || shared.isFollowingLink;
    const adds = isVisit && (selected !== this.#linkedValue || this.#writer.isBehind);
    const kind: EntryKind = isArrow ? 'step' : adds ? 'push' : 'replace';
    this.#writer.write(this.#name, selected, kind);
  }

  #noteUrl = (): void => {
    this.#knownLink = this.#linkedValue;
    this.#knownPath = location.pathname;
  };

  #follow(change: UrlChange): void {
    const { selection, tabs, updateNow } = this.#core;
    const linked = this.#linkedValue;
    if (!this.#name || (change !== 'traverse' && linked === this.#knownLink)) return;
    // Keep the tab if a router drops the parameter by leaving the page, or by restoring its own URL.
    const isDropped =
      !linked &&
      (change === 'replace' || (change === 'push' && location.pathname !== this.#knownPath));
    this.#writer.endRun();
    this.#noteUrl();
    if (isDropped) return;

    const before = selection.selected;
    const unlinked = this.#unlinkedValue;
    selection.choose(tabs.isSelectable(unlinked) ? unlinked : tabs.firstSelectable, 'url');
    // As at the start, a tab that isn't there yet is waited for.
    if (linked) selection[tabs.isSelectable(linked) ? 'choose' : 'wish'](linked, 'url');
    // Update now: the browser is about to restore the scroll position, and needs this panel's height.
    updateNow();
    this.#hasJustTraversed ||= selection.selected !== before && (!!linked || change === 'traverse');
    // The browser goes to the entry's fragment by the next frame. Until then, that must not change the tab.
    void afterPaint().then(() => (this.#hasJustTraversed = false));
  }
}
