import type { Core } from '../../core/core.js';
import type { Part } from '../../core/module.js';
import { childHolding } from '../../dom/flat-tree.js';
import { warn } from '../../dom/warn.js';
import type { TabSource } from '../../model/selection.js';
import { fragmentTarget } from '../shared/fragment.js';
import { groupOf, linkedValueOf, startOfGroup, type Group } from './group.js';
import { holdInPlace } from './hold-in-place.js';

/** Hosts with the same `sync` key follow the user's choice in any one of them. */
export default class Sync implements Part {
  readonly #core: Core;
  #group?: Group<Sync>;

  constructor(core: Core) {
    this.#core = core;
    core.host.addEventListener('tab-reselect', () => this.lead());
  }

  hostUpdated(): void {
    const { host, children, mode, tabs } = this.#core;
    const key = host.sync.trim();
    if (key && mode.followsUrl) warn(host, 'sync is ignored with navigation: the URL selects.');
    const isReady = key && !mode.followsUrl && tabs.all.length && !children.areArriving;
    const group = isReady ? groupOf<Sync>(host) : undefined;
    const isNew = group !== this.#group;
    this.#enter(group);
    if (isNew) queueMicrotask(() => this.#start());
  }

  hostDisconnected(): void {
    this.#enter();
  }

  #enter(group?: Group<Sync>): void {
    const { host } = this.#core;
    this.#group?.members.delete(this);
    this.#group?.sources.delete(host);
    this.#group = group;
    group?.members.add(this);
    if (host.persist || host.urlParam) group?.sources.add(host);
  }

  #start(): void {
    const group = this.#group;
    if (!group) return;
    const { host } = this.#core;
    // This host may bring a saved or linked tab that the earlier members couldn't see. If so, they
    // all start again.
    const starters = group.chosen || !group.sources.has(host) ? [this] : group.members;
    for (const member of starters) {
      if (!member.#isLinkedTo) member.#follow(startOfGroup(member.#core.host));
    }
  }

  /**
   * Whether the URL names this host's tab or content. If so, the host doesn't take the group's
   * starting tab.
   */
  get #isLinkedTo(): boolean {
    const { host } = this.#core;
    return !!linkedValueOf(host) || !!childHolding(host, fragmentTarget(location.hash));
  }

  lead(source?: TabSource): void {
    const { host, view } = this.#core;
    const group = this.#group;
    if (!group) return;
    const value = (group.chosen = host.value);
    // A host that contains this one doesn't follow: switching it would hide the bar that the user
    // is using.
    const followers = [...group.members].filter(
      (member) => member.#isBehind(value) && !childHolding(member.#core.host, host),
    );
    if (!followers.length) return;
    const follow = (): void => followers.forEach((member) => member.#follow(value));
    // After Back or a reveal, the browser scrolls the page itself, so the bar isn't held in place.
    if (source === 'url' || source === 'reveal') follow();
    else holdInPlace(view.probe, follow);
  }

  #isBehind(value?: string | null): value is string {
    const { host, tabs } = this.#core;
    return !!value && value !== host.value && tabs.isSelectable(value);
  }

  #follow(value?: string | null): void {
    if (this.#isBehind(value)) this.#core.actions.select(value, 'sync');
  }
}
