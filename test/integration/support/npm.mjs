import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Runs the npm that started us, which on Windows can't be spawned by name. */
export function npm(args, cwd) {
  const cli = process.env.npm_execpath;
  if (!cli) throw new Error('Start these tests with their npm script.');
  execFileSync(process.execPath, [cli, ...args], { cwd, encoding: 'utf8', stdio: 'pipe' });
}

/** Makes `folder` a new project, and installs `spec` in it as a user would. */
export function install(spec, folder) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  npm(['install', spec, '--prefer-offline', '--no-audit', '--no-fund'], folder);
}
