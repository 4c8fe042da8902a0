import { readFileSync } from 'node:fs';
import { bundledPlainPage, gzippedSize } from './plain-page.mjs';

const cdnFile = (name) => [readFileSync(`dist/cdn/${name}`)];

// Ceilings in gzipped bytes, just above today's sizes, so that growth is a decision.
const CHECKS = [
  { name: 'tab-host.js', files: cdnFile('tab-host.js'), ceiling: 37_000 },
  { name: 'tab-host.global.js', files: cdnFile('tab-host.global.js'), ceiling: 77_500 },
  { name: 'A plain page through esbuild', files: await bundledPlainPage(), ceiling: 37_000 },
];

for (const { name, files, ceiling } of CHECKS) {
  const size = gzippedSize(files);
  const spread = files.length > 1 ? ` in ${files.length} files` : '';
  const verdict = size > ceiling ? 'OVER' : 'within';
  console.log(`${name}: ${size} bytes gzipped${spread}, ${verdict} ${ceiling}`);
  if (size > ceiling) process.exitCode = 1;
}
