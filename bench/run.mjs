// Measures the built bundles against their peers. Tables go to stdout, progress to stderr.
import { ours } from './entrants/index.mjs';
import { openLab } from './harness/lab.mjs';
import { readOptions } from './options.mjs';
import { comparisonTable } from './report/comparison.mjs';
import { findingsTable } from './report/findings.mjs';
import { setupList } from './report/setup.mjs';
import { splitTable } from './report/split.mjs';

const options = readOptions();
const lab = await openLab(new Set([ours, ...options.entrants]));
const run = { ...options, lab };
const comparisons = [];
const findings = [];

try {
  for (const workload of options.workloads) {
    const start = Date.now();
    process.stderr.write(`${workload.id} `);
    if (workload.compare) comparisons.push({ workload, costs: await workload.compare(run) });
    else findings.push(...(await workload.inspect(run)));
    process.stderr.write(`took ${Math.round((Date.now() - start) / 1000)} s\n`);
  }
} finally {
  await lab.close();
}

const sections = [
  comparisons.length && comparisonTable(options.entrants, comparisons),
  findings.length && findingsTable(findings),
  options.split && splitTable(comparisons, findings),
  setupList(run),
];
console.log(sections.filter(Boolean).join('\n\n'));
