import { formatNumber, markdownTable } from './format.mjs';

function row({ title, value, unit, limit }) {
  const judgement = limit ? [`${limit} ${unit}`, value <= limit ? 'met' : 'missed'] : ['', ''];
  return [title, `${formatNumber(value)} ${unit}`, ...judgement];
}

export const findingsTable = (findings) =>
  markdownTable(['tab-host alone', 'measured', 'limit', 'result'], findings.map(row));
