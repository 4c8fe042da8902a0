import { drag } from './drag.mjs';
import { idle } from './idle.mjs';
import { mountFew, mountMany, mountTables } from './mount.mjs';
import { nodesLeft } from './nodes-left.mjs';
import { appendScaling, mountScaling } from './scaling.mjs';
import { classicSize, pageSize } from './size.mjs';
import { switchUnvisited, switchVisited } from './switch.mjs';

/**
 * A workload has one of two methods. `compare` maps each entrant to a cost; its `limit` and `aim`
 * are ratios to the best styled peer, unless it names a `unit`. `inspect` returns findings about
 * tab-host alone.
 */
export const workloads = [
  mountFew,
  mountMany,
  switchVisited,
  switchUnvisited,
  mountTables,
  pageSize,
  mountScaling,
  appendScaling,
  nodesLeft,
  drag,
  classicSize,
  idle,
];
