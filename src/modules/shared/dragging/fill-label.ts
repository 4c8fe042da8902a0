/** Fills in a label's `{words}`, in one pass so that braces in a tab's own name stay text. */
export const fillLabel = (label: string, words: Record<string, string | number>): string =>
  label.replace(/\{(\w+)\}/g, (match, word: string) =>
    Object.hasOwn(words, word) ? `${words[word]}` : match,
  );
