import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { stop } from '../scripts/browser.mjs';
import { baselineIn } from './entrants/baseline.mjs';
import { entrants } from './entrants/index.mjs';
import { workloads } from './workloads/index.mjs';

const DEFAULT_SAMPLES = 5;

const idsOf = (list) => list.map(({ id }) => id).join(', ');

const USAGE = `Usage: npm run bench -- [options]

  --workloads a,b  Any of: ${idsOf(workloads)}
  --entrants a,b   Any of: ${idsOf(entrants)}
  --baseline dir   Also measure the build in another checkout
  --samples n      Samples for each cell (${DEFAULT_SAMPLES})
  --split          Also print the script, style, layout and other time of each cell
  --warm           Mount in a page that has mounted tabs before
  --help           Print this`;

function pick(list, choice) {
  if (choice === undefined) return list;
  const ids = choice.split(',').map((id) => id.trim());
  const unknown = ids.find((id) => !list.some((item) => item.id === id));
  if (unknown !== undefined) throw new Error(`"${unknown}" is not one of: ${idsOf(list)}.`);
  return list.filter(({ id }) => ids.includes(id));
}

function parse() {
  const { values } = parseArgs({
    options: {
      workloads: { type: 'string' },
      entrants: { type: 'string' },
      baseline: { type: 'string' },
      samples: { type: 'string', default: String(DEFAULT_SAMPLES) },
      split: { type: 'boolean' },
      warm: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    process.exit();
  }
  if (!/^[1-9]\d*$/.test(values.samples)) throw new Error('--samples takes a whole number from 1.');
  return {
    ...values,
    workloads: pick(workloads, values.workloads),
    entrants: [
      ...pick(entrants, values.entrants),
      ...(values.baseline ? [baselineIn(resolve(values.baseline))] : []),
    ],
    samples: Number(values.samples),
  };
}

export function readOptions() {
  try {
    return parse();
  } catch (error) {
    return stop(`${error.message}\n\n${USAGE}`);
  }
}
