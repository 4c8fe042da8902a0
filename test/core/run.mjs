// Bundles `tab-host/core` from the packed tarball, as an app would, and runs browser tests against it:
// this folder's with one module at a time, and then the whole browser suite with `all`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { coreApp } from '../../scripts/plain-page.mjs';
import { install, npm } from '../integration/support/npm.mjs';
import { CORE_BUNDLES } from '../runner/core-bundle.mjs';

async function writeBundles(project) {
  const bundle = (file, contents, options) =>
    build({
      stdin: {
        contents: `${contents}\nexport * from 'tab-host/core'; export const isCoreBundle = true;`,
        resolveDir: project,
      },
      outfile: join(CORE_BUNDLES, `tab-host.${file}`),
      bundle: true,
      format: 'esm',
      ...options,
    });
  for (const name of Object.keys(await import('tab-host/modules'))) {
    await bundle(`${name}.js`, coreApp([name]));
  }
  await bundle('none.js', coreApp([]));
  await bundle('all.global.js', coreApp(['all']), { format: 'iife', globalName: 'TabHost' });
  await bundle('parts.js', "export * from 'tab-host/modules';");
}

function runInChromium(...options) {
  const { status } = spawnSync(
    process.execPath,
    ['scripts/test-browsers.mjs', 'chromium', ...options],
    { env: { ...process.env, BUNDLE: 'core' }, stdio: 'inherit' },
  );
  process.exitCode ||= status ?? 1;
}

const sandbox = mkdtempSync(join(tmpdir(), 'tab-host-'));
try {
  npm(['pack', '--pack-destination', sandbox], '.');
  install(join(sandbox, readdirSync(sandbox)[0]), join(sandbox, 'project'));
  await writeBundles(join(sandbox, 'project'));
} finally {
  rmSync(sandbox, { recursive: true, force: true });
}

const picked = process.argv.slice(2);
runInChromium('--', ...(picked.length ? picked : ['test/core/*.test.js']));
if (!picked.length) runInChromium();
