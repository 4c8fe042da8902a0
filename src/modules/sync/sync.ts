import type { Extension } from '../../core/module.js';
import { childHolding } from '../../dom/flat-tree.js';
import { fragmentTarget } from '../shared/fragment.js';
import { warn } from '../../dom/warn.js';
import type { TabSource } from '../../model/selection.js';
import type { Needs } from '../feature.js';
import { holdInPlace } from './hold-in-place.js';

interface Group {
  members: Set<Sync>;
  /** What the user last chose, else what was saved. Hosts that come later start on it. */
  value?: string;
}

const groups = new WeakMap<Document, Map<string, Group>>();

function groupOf({ ownerDocument }: Element, key: string): Group {
  const byKey = groups.get(ownerDocument) ?? new Map<string, Group>();
  const group = byKey.get(key) ?? { members: new Set() };
  groups.set(ownerDocument, byKey.set(key, group));
  return group;
}

type Parts = Needs<'actions' | 'children' | 'saved' | 'tabs' | 'view'>;

/** Hosts with the same `sync` key follow the user's choice in any one of them. */
export default class Sync implements Extension {
  readonly #core: Parts;
  #group?: Group;

  constructor(core: Parts) {
    this.#core = core;
    core.host.addEventListener('tab-reselect', () => this.lead());
  }

  hostUpdated(): void {
    const { host, children, tabs } = this.#core;
    const key = host.sync.trim();
    if (key && host.navigation) warn(host, 'sync is ignored with navigation: the URL selects.');
    const isReady = key && !host.navigation && tabs.all.length && !children.areArriving;
    const group = isReady ? groupOf(host, key) : undefined;
    const isNew = group !== this.#group;
    this.#enter(group);
    if (isNew) queueMicrotask(() => this.#start());
  }

  hostDisconnected(): void {
    this.#enter();
  }

  #enter(group?: Group): void {
    this.#group?.members.delete(this);
    this.#group = group;
    group?.members.add(this);
  }

  #start(): void {
    const group = this.#group;
    if (!group) return;
    const starters = group.value ? [this] : group.members;
    group.value ||= this.#core.saved?.value;
    for (const member of starters) if (!member.#isLinkedTo) member.#follow();
  }

  /** A link to one host's tab or content outranks the group's starting point. */
  get #isLinkedTo(): boolean {
    const { host } = this.#core;
    const hasParam = !!host.urlParam && new URLSearchParams(location.search).has(host.urlParam);
    return hasParam || !!childHolding(host, fragmentTarget(location.hash));
  }

  lead(source?: TabSource): void {
    const { host, view } = this.#core;
    const group = this.#group;
    if (!group) return;
    group.value = host.value;
    // A host around this one would hide the bar that is in use.
    const followers = [...group.members].filter(
      (member) => member.#isBehind && !childHolding(member.#core.host, host),
    );
    if (!followers.length) return;
    const follow = (): void => followers.forEach((member) => member.#follow());
    // With these, the browser is about to scroll to a place of its own.
    if (source === 'url' || source === 'reveal') follow();
    else holdInPlace(view.probe, follow);
  }

  get #isBehind(): boolean {
    const { host, tabs } = this.#core;
    const value = this.#group?.value;
    return !!value && value !== host.value && tabs.isSelectable(value);
  }

  #follow(): void {
    if (this.#isBehind) this.#core.actions.select(this.#group?.value as string, 'sync');
  }
}
