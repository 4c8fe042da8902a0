/** What the model knows about one tab. */
export interface Tab {
  readonly value: string;
  readonly disabled: boolean;
  readonly hidden: boolean;
  readonly fixed: boolean;
  readonly keepAlive: boolean;
  readonly section: string;
}

/** Old value to new value, for tabs whose value the page changed in place. */
export type Renames = ReadonlyMap<string, string>;

export const valuesOf = (tabs: readonly Tab[]): string[] => tabs.map((tab) => tab.value);

/** Groups neighbours that share a section. */
export function sectionsOf<T extends Tab>(tabs: readonly T[]): T[][] {
  const sections: T[][] = [];
  tabs.forEach((tab, index) => {
    if (tab.section !== tabs[index - 1]?.section) sections.push([]);
    sections.at(-1)?.push(tab);
  });
  return sections;
}

/** Moves a map's entries from the tabs' old values to their new ones. */
export function renameKeys<Kept>(byValue: Map<string, Kept>, renames: Renames): void {
  for (const [former, value] of renames) {
    if (byValue.has(former)) byValue.set(value, byValue.get(former) as Kept);
    byValue.delete(former);
  }
}
