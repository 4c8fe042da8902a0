/** Folds case and accents, so that "e" finds "Été". */
const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The index of the next name that starts with `typed`, or -1. A repeated letter cycles. */
export function findByPrefix(names: readonly string[], typed: string, current: number): number {
  const letters = [...fold(typed)];
  const cycles = letters.every((letter) => letter === letters[0]);
  const prefix = (cycles ? letters.slice(0, 1) : letters).join('');
  const start = Math.max(cycles ? current + 1 : current, 0);
  const matches = names.flatMap((name, index) => (fold(name).startsWith(prefix) ? index : []));
  return matches.find((index) => index >= start) ?? matches[0] ?? -1;
}
