import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const tarball = process.env.TAB_HOST_TARBALL;
assert.ok(tarball, 'Start these tests with: npm run test:integration');

export const repository = join(import.meta.dirname, '../../..');
export const sandbox = dirname(tarball);
/** A copy of ../project, with the tarball installed. */
export const project = join(sandbox, 'project');
export const installed = join(project, 'node_modules/tab-host');

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** Runs Node in the project and returns what it printed. Fails with that if Node does. */
export function runNode(...args) {
  // A child that inherits the test runner's context would report in its private format.
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined, NO_COLOR: '1' };
  const result = spawnSync(process.execPath, args, { cwd: project, env, encoding: 'utf8' });
  const output = result.stdout + result.stderr;
  assert.equal(result.status, 0, output);
  return output;
}

/** Runs a command of one of the fixtures' dependencies in the project. */
export function runTool(dependency, command, ...args) {
  const folder = join(sandbox, 'node_modules', dependency);
  const { bin } = readJson(folder, 'package.json');
  return runNode(join(folder, bin[command] ?? bin), ...args);
}
