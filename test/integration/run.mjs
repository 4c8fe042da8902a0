// Packs the package, installs it in a new project outside the source tree, and runs the tests
// against that. Arguments pick test files: `npm run test:integration -- react types`.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { install, npm } from './support/npm.mjs';

const here = import.meta.dirname;
const picked = process.argv.slice(2).map((name) => `${name}.test.mjs`);
const files = picked.length ? picked : readdirSync(here).filter((f) => f.endsWith('.test.mjs'));
const sandbox = realpathSync(mkdtempSync(join(tmpdir(), 'tab-host-')));

try {
  npm(['pack', '--pack-destination', sandbox], join(here, '../..'));
  const [tarball] = readdirSync(sandbox);
  cpSync(join(here, 'project'), join(sandbox, 'project'), { recursive: true });
  install(join(sandbox, tarball), join(sandbox, 'project'));
  // The frameworks sit one folder up, so the project's own node_modules is what npm installed.
  symlinkSync(join(here, 'node_modules'), join(sandbox, 'node_modules'), 'junction');

  const options = ['--test', '--test-concurrency=2', '--test-reporter=spec'];
  const { status } = spawnSync(process.execPath, [...options, ...files], {
    cwd: here,
    env: { ...process.env, TAB_HOST_TARBALL: join(sandbox, tarball) },
    stdio: 'inherit',
  });
  process.exitCode = status ?? 1;
} finally {
  rmSync(sandbox, { recursive: true, force: true });
}
