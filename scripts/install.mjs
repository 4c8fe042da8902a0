// Installs what is missing: `node scripts/install.mjs [folder] [--browser]`.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromePath } from './browser.mjs';

const { values, positionals } = parseArgs({
  options: { browser: { type: 'boolean' } },
  allowPositionals: true,
});
const [folder = '.'] = positionals;
const readJson = (...path) => JSON.parse(readFileSync(join(folder, ...path), 'utf8'));

function isInstalled([path, { version, optional, devOptional, link }]) {
  if (!path || optional || devOptional || link) return true;
  return (
    existsSync(join(folder, path, 'package.json')) &&
    readJson(path, 'package.json').version === version
  );
}

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
  console.log('Installing dependencies.');
  execSync('npm ci --include=dev --ignore-scripts', { cwd: folder, stdio: 'inherit' });
}
if (values.browser) chromePath();
