import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { documentOf, moduleScript, useBrowser } from './support/browser.mjs';
import { bundle } from './support/bundle.mjs';
import { install } from './support/npm.mjs';
import { project, repository, sandbox } from './support/project.mjs';
import { expectWorkingTabs, markup } from './support/tabs.mjs';

const visit = useBrowser();

async function expectImportToWork(resolveDir) {
  const folder = await bundle([], { stdin: { contents: "import 'tab-host';", resolveDir } });
  const html = documentOf(markup(), moduleScript(`/project/${folder}/stdin.js`));
  await visit({ html }, expectWorkingTabs);
}

/** Commits the working tree to a new repository, so that uncommitted changes are tested too. */
function snapshotRepository(folder) {
  const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' });
  const files = git(repository, 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(repository, file)))
      cpSync(join(repository, file), join(folder, file));
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  git(folder, 'init', '--quiet');
  git(folder, 'add', '--all');
  git(folder, ...author, 'commit', '--quiet', '--no-gpg-sign', '--message', 'Snapshot');
}

test('a project that installs the tarball shows tabs', () => expectImportToWork(project));

test('a project that installs a git URL shows tabs', () => {
  const [origin, consumer] = ['origin', 'from-git'].map((name) => join(sandbox, name));
  snapshotRepository(origin);
  install(`git+${pathToFileURL(origin)}`, consumer);
  return expectImportToWork(consumer);
});
