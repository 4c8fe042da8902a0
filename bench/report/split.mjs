import { ours } from '../entrants/index.mjs';
import { formatNumber, markdownTable } from './format.mjs';

const PARTS = ['total', 'script', 'style', 'layout', 'other'];

/** Where the time of each cell went. "Other" is mostly parsing, painting and garbage collection. */
export function splitTable(comparisons, findings) {
  const cells = [
    ...comparisons.flatMap(({ workload: { title }, costs }) =>
      [...costs].map(([entrant, cost]) => ({ title, entrant, cost })),
    ),
    ...findings,
  ];
  return markdownTable(
    ['workload', 'entrant', ...PARTS.map((part) => `${part} (ms)`)],
    cells
      .filter(({ cost }) => cost && 'script' in cost)
      .map(({ title, entrant = ours, cost }) => [
        title,
        entrant.name,
        ...PARTS.map((part) => formatNumber(cost[part])),
      ]),
  );
}
