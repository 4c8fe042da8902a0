/** What `persist` stores. Released versions of this format must stay readable for good. */
export interface SavedRecord {
  version: 1;
  value: string;
  order: readonly string[];
  hidden: readonly string[];
}

/** Why a record can't be used, worded to follow "The saved record is". */
export type RecordFault = 'damaged' | 'over 1 MB' | 'from a newer version';

export const MAX_RECORD_LENGTH = 1_000_000;
const MAX_ABSENT_TABS = 200;

export const storageKey = (name: string): string => `tab-host:${name}`;

const isTextList = (list: unknown): list is string[] =>
  Array.isArray(list) && list.every((entry) => typeof entry === 'string');

export function parseRecord(text: string): SavedRecord | RecordFault {
  if (text.length > MAX_RECORD_LENGTH) return 'over 1 MB';
  try {
    const { version, value, order = [], hidden = [] } = JSON.parse(text) as Record<string, unknown>;
    if (typeof version === 'number' && version > 1) return 'from a newer version';
    const selected = value ?? '';
    if (version === 1 && typeof selected === 'string' && isTextList(order) && isTextList(hidden)) {
      return { version, value: selected, order, hidden };
    }
  } catch {
    // Not JSON, or not an object.
  }
  return 'damaged';
}

/**
 * Keeps only a limited number of values whose tabs aren't there, so that a record can't grow
 * without end.
 */
export function boundAbsent(
  values: Iterable<string>,
  present: ReadonlyMap<string, unknown>,
): string[] {
  let absent = 0;
  return [...values].filter((value) => present.has(value) || ++absent <= MAX_ABSENT_TABS);
}
