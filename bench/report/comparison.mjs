import { isStyledPeer, ours } from '../entrants/index.mjs';
import { formatNumber, markdownTable } from './format.mjs';

function verdict(value, { limit, aim }) {
  if (value === undefined) return '';
  if (value <= aim) return 'aim met';
  return value <= limit ? 'limit met' : 'missed';
}

function row(entrants, { workload, costs }) {
  const { title, unit, limit, aim } = workload;
  const total = (entrant) => costs.get(entrant)?.total;
  const [best] = entrants.filter(isStyledPeer).sort((a, b) => total(a) - total(b));
  const ratio = best && costs.has(ours) ? total(ours) / total(best) : undefined;
  return [
    title,
    ...entrants.map((entrant) => `${formatNumber(total(entrant))} ${unit ?? 'ms'}`),
    ratio === undefined ? '' : `**${ratio.toFixed(2)}** of ${best.name}`,
    ...[limit, aim].map((target) => (unit ? `${target} ${unit}` : target.toFixed(2))),
    verdict(unit ? total(ours) : ratio, workload),
  ];
}

export const comparisonTable = (entrants, comparisons) =>
  markdownTable(
    [
      'workload',
      ...entrants.map(({ name }) => name),
      'ratio to the best styled peer',
      'limit',
      'aim',
      'result',
    ],
    comparisons.map((comparison) => row(entrants, comparison)),
  );
