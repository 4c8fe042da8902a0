import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';

const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');

/** Writes dist in another process. Type errors are left to `npm run typecheck`. */
export async function compile() {
  const [status] = await once(fork(TSC, ['--noCheck'], { execArgv: [] }), 'exit');
  if (status !== 0) throw new Error("tsc couldn't compile the source.");
}
