import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { untilStarted } from './until.mjs';

/** Starts Orca. Resolves to a function that gives every utterance so far. */
export async function startOrca(desktop) {
  const preferences = join(desktop.home, 'orca');
  cpSync(join(import.meta.dirname, 'orca'), preferences, { recursive: true });
  const log = process.env.ORCA_LOG ? ['--debug-file', process.env.ORCA_LOG] : [];
  // Never `--replace`, which would end the screen reader of whoever runs the tests.
  const orca = desktop.start('orca', ['-u', preferences, '-d', 'braille', ...log]);
  const failure = () => `Orca isn't running.\n${orca.output}${orca.errors}`;

  function utterances() {
    if (orca.child.exitCode !== null) throw new Error(failure());
    const lines = orca.output.split('\n').slice(0, -1);
    return lines.filter((line) => line.startsWith('[')).flatMap((line) => JSON.parse(line));
  }

  await untilStarted(() => utterances().length, failure);
  return utterances;
}
