import type { TabHost } from '../../host/tab-host.js';
import { parseRecord, storageKey, type SavedRecord } from '../shared/saved-record.js';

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
    const text = name && localStorage.getItem(storageKey(name));
    return text ? (parseRecord(text) as Partial<SavedRecord>).value : undefined;
  } catch {
    // Storage is blocked, and the host that saves will report that.
    return undefined;
  }
}

/**
 * The tab that a host starts on in its group: the user's last choice, else a tab that the URL names
 * for one of the hosts, else the first saved one. A host with a saved tab ignores the others' links.
 */
export function startOfGroup(host: TabHost): string | null | undefined {
  const { chosen, sources } = groupOf(host);
  if (chosen !== undefined) return chosen;
  // The query also finds hosts that have yet to upgrade.
  const hosts = [...host.ownerDocument.querySelectorAll('[sync][url-param], [sync][persist]')]
    .filter((each) => each.getAttribute('sync')?.trim() === host.sync.trim())
    .concat([...sources]);
  const linked = savedValueOf(host) ? [] : hosts.map(linkedValueOf);
  return [...linked, ...hosts.map(savedValueOf)].find((value) => value);
}
