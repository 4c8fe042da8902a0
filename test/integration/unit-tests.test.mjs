import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runTool } from './support/project.mjs';

for (const environment of ['jsdom', 'happy-dom']) {
  test(`a user's tests pass in ${environment}, with no stubs`, () => {
    const options = ['--environment', environment, '--maxWorkers=1', '--testTimeout=60000'];
    const output = runTool('vitest', 'vitest', 'run', '--dir', 'unit', ...options);
    assert.match(output, /Test Files +3 passed \(3\)/);
  });
}
