import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

// Ceilings just above today's sizes, so that growth is a decision. The targets are lower: see
// docs/performance.md.
const CEILINGS = { 'tab-host.js': 25_200, 'tab-host.global.js': 44_600 };

for (const [name, ceiling] of Object.entries(CEILINGS)) {
  const { length } = gzipSync(readFileSync(`dist/cdn/${name}`), { level: 9 });
  console.log(
    `${name}: ${length} bytes gzipped, ${length > ceiling ? 'OVER' : 'within'} ${ceiling}`,
  );
  if (length > ceiling) process.exitCode = 1;
}
