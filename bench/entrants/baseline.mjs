import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { benchFolder } from '../harness/paths.mjs';
import tabHost from './tab-host.mjs';

/** The default entry of another checkout, which has to be installed and built. */
export function baselineIn(folder) {
  cpSync(join(folder, 'dist/cdn'), join(benchFolder, 'dist/baseline'), { recursive: true });
  const script = '/bench/dist/baseline/tab-host.js';
  return { ...tabHost, id: 'baseline', name: 'baseline', folder, script };
}
