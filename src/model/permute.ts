/**
 * Puts the entries that `wanted` lists in that order, within the places they already hold.
 * Unlisted entries keep their place; unknown and repeated ones are ignored.
 */
export function permute<T>(entries: readonly T[], wanted: readonly T[]): T[] {
  const present = new Set(entries);
  const listed = new Set(wanted.filter((entry) => present.has(entry)));
  const queue = listed.values();
  return entries.map((entry) => (listed.has(entry) ? (queue.next().value as T) : entry));
}
