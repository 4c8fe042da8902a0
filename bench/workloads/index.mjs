import { drag } from './drag.mjs';
import { hostWeight, wrappedHosts } from './hosts.mjs';
import { idle } from './idle.mjs';
import { load } from './load.mjs';
import { mountFew, mountHosts, mountMany, mountTables } from './mount.mjs';
import { nodesLeft } from './nodes-left.mjs';
import { appendScaling, hostScaling, mountScaling, printScaling } from './scaling.mjs';
import { bundledSize, classicSize, pageSize } from './size.mjs';
import { swipe } from './swipe.mjs';
import { switchSmall, switchUnvisited, switchVisited } from './switch.mjs';

/**
 * A workload has one of two methods. `compare` maps each entrant to a cost; its `limit` and `aim`
 * are ratios to the best styled peer, unless it names a `unit`. `inspect` returns findings about
 * tab-host alone.
 */
export const workloads = [
  load,
  mountFew,
  mountHosts,
  mountMany,
  switchSmall,
  switchVisited,
  switchUnvisited,
  mountTables,
  pageSize,
  bundledSize,
  mountScaling,
  appendScaling,
  hostScaling,
  printScaling,
  hostWeight,
  wrappedHosts,
  nodesLeft,
  drag,
  swipe,
  classicSize,
  idle,
];
