import { readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { VIEWPORT } from '../harness/lab.mjs';
import { benchFolder, rootFolder } from '../harness/paths.mjs';

function describeVersion(entrant) {
  const folder = entrant.package ? join(benchFolder, 'node_modules', entrant.package) : rootFolder;
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return `\`${name}\` ${version}`;
}

/** What a reader needs to repeat the run. */
export function setupList({ lab, entrants, samples, warm }) {
  const memory = Math.round(totalmem() / 2 ** 30);
  return [
    `- Entrants: ${[...new Set(entrants.map(describeVersion))].join(', ')}.`,
    `- Browser: headless Chromium ${lab.browserVersion}, ${VIEWPORT.width} × ${VIEWPORT.height}.`,
    `- Hardware: ${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${memory} GB, ${type()} ${arch()}.`,
    `- Times are main-thread CPU, medians of ${samples} (${Math.ceil(samples / 2)} for scaling and gestures).`,
    `- Each compared mount is ${warm ? 'the second' : 'the first'} in a new page.`,
  ].join('\n');
}
