const fold = (text: string): string =>
  text.normalize('NFKC').replace(/\s+/g, ' ').trim().toLowerCase();

/** The name that differs from `text` only by case, spaces or Unicode composition. */
export const nearMatch = (text: string, names: Iterable<string>): string | undefined =>
  [...names].find((name) => fold(name) === fold(text));
