import { permute } from '../../../model/permute.js';
import { sectionsOf, valuesOf, type Tab } from '../../../model/tab.js';

export interface Move {
  value: string;
  from: number;
  to: number;
  order: string[];
}

/** The tabs of `visible` that `value` may trade places with, itself included. */
export function placesFor<T extends Tab>(visible: readonly T[], value: string): T[] {
  const holdsValue = (tabs: T[]): boolean => tabs.some((tab) => tab.value === value);
  return (
    sectionsOf(visible)
      .map((section) => section.filter((tab) => !tab.fixed))
      .find(holdsValue) ?? []
  );
}

/** The move of `value` to `places[index]`, or nothing if it is there already. */
export function planMove(
  all: readonly Tab[],
  places: readonly Tab[],
  value: string,
  index: number,
): Move | undefined {
  const before = valuesOf(all);
  const rearranged = valuesOf(places).filter((other) => other !== value);
  if (rearranged.length === places.length) return;
  rearranged.splice(Math.max(index, 0), 0, value);
  const order = permute(before, rearranged);
  const from = before.indexOf(value);
  const to = order.indexOf(value);
  return from === to ? undefined : { value, from, to, order };
}
