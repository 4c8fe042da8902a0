import { setTimeout as sleep } from 'node:timers/promises';

/** Only a failing scenario waits this long. */
const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 30_000);

/** Resolves to the first truthy result of `check`, or fails with the message from `explain`. */
export async function until(check, explain, patience = PATIENCE_MS) {
  const deadline = Date.now() + patience;
  for (;;) {
    const result = await check();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(explain());
    await sleep(20);
  }
}

export const untilStarted = (check, explain) => until(check, explain, 120_000);
