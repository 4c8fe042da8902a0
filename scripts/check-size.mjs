import { readFileSync } from 'node:fs';
import { bundledCore, bundledPlainPage, gzippedSize } from './plain-page.mjs';

const cdnSize = (name) => gzippedSize([readFileSync(`dist/cdn/${name}`)]);
const coreSize = async (modules) => gzippedSize(await bundledCore(modules));

const core = await coreSize([]);
const costs = {};
for (const name of Object.keys(await import('tab-host/modules'))) {
  costs[name] = (await coreSize([name])) - core;
}
console.log('What each module adds to the core alone, with all that it needs, in gzipped bytes:');
console.table(costs);

// The ceilings are in gzipped bytes. They make growth a decision.
const CHECKS = [
  ['The core through esbuild', core, 27_000],
  ['What persist adds to it', costs.persist, 1_500],
  ['A plain page through esbuild', gzippedSize(await bundledPlainPage()), 37_000],
  ['tab-host.js', cdnSize('tab-host.js'), 37_000],
  ['tab-host.global.js', cdnSize('tab-host.global.js'), 77_500],
];

for (const [name, size, ceiling] of CHECKS) {
  console.log(`${name}: ${size} bytes gzipped, ${size > ceiling ? 'OVER' : 'within'} ${ceiling}`);
  if (size > ceiling) process.exitCode = 1;
}
