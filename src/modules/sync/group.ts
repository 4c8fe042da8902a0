import type { TabHost } from '../../host/tab-host.js';
import { parseRecord, storageKey } from '../shared/saved-record.js';

/** The hosts of one document that have the same `sync` key. */
export interface Group<Member> {
  members: Set<Member>;
  /** The members' hosts that have `persist` or `url-param`, even those in shadow roots. */
  sources: Set<Element>;
  /** The tab that the user last chose in any of them. */
  chosen?: string;
}

const groups = new WeakMap<Document, Map<string, Group<unknown>>>();

export function groupOf<Member>({ ownerDocument, sync }: TabHost): Group<Member> {
  const byKey = groups.get(ownerDocument) ?? new Map<string, Group<unknown>>();
  const group = byKey.get(sync.trim()) ?? { members: new Set(), sources: new Set() };
  groups.set(ownerDocument, byKey.set(sync.trim(), group));
  return group as Group<Member>;
}

/** The tab that the URL names through a host's `url-param`. The host needn't have upgraded. */
export function linkedValueOf(host: Element): string | null {
  const name = host.getAttribute('url-param');
  return name && new URLSearchParams(location.search).get(name);
}

export function savedValueOf(host: Element): string | undefined {
  const name = host.getAttribute('persist');
  try {
    const record = parseRecord((name && localStorage.getItem(storageKey(name))) ?? '');
    return typeof record === 'string' ? undefined : record.value;
  } catch {
    // Storage is blocked, and the host that saves will report that.
    return undefined;
  }
}

/**
 * The tab that a host's group is on: the user's last choice, else a tab that the URL names for one
 * of the hosts, else a saved one.
 */
export function startOfGroup(host: TabHost): string | undefined {
  const group = groupOf(host);
  // The query also finds hosts that have yet to upgrade.
  const sources = [...host.ownerDocument.querySelectorAll('[sync]:is([url-param], [persist])')]
    .filter((each) => each.getAttribute('sync')?.trim() === host.sync.trim())
    .concat([...group.sources]);
  return (
    group.chosen ??
    [...sources.map(linkedValueOf), ...sources.map(savedValueOf)].find((value) => value) ??
    undefined
  );
}
