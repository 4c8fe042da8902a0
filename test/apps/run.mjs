// Packs the package, installs it in a copy of each app, and builds and tests the apps.
// Arguments pick apps: `npm run test:apps -- next astro`.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { stop } from '../../scripts/browser.mjs';
import { install, npm } from '../integration/support/npm.mjs';

const here = import.meta.dirname;
const known = readdirSync(here).flatMap((file) => file.match(/^.+(?=\.test\.mjs$)/) ?? []);
const picked = process.argv.slice(2);
const unknown = picked.find((name) => !known.includes(name));
if (unknown) stop(`There is no app named ${unknown}. Choose from: ${known.join(', ')}.`);

// Below the frameworks' node_modules, because Next's bundler won't follow a link to them.
const sandbox = join(here, 'sandbox');
rmSync(sandbox, { recursive: true, force: true });
mkdirSync(sandbox);

try {
  npm(['pack', '--pack-destination', sandbox], join(here, '../..'));
  const tarball = join(sandbox, readdirSync(sandbox)[0]);
  install(tarball, join(sandbox, 'project'));

  const files = (picked.length ? picked : known).map((name) => `${name}.test.mjs`);
  // One app's tests mostly wait, which leaves room for another's build.
  const options = ['--test', '--test-concurrency=2', '--test-reporter=spec'];
  const { status } = spawnSync(process.execPath, [...options, ...files], {
    cwd: here,
    env: { ...process.env, TAB_HOST_TARBALL: tarball },
    stdio: 'inherit',
  });
  process.exitCode = status ?? 1;
} finally {
  rmSync(sandbox, { recursive: true, force: true });
}
