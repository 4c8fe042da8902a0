import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { chromeArgs, chromePath } from '../../scripts/browser.mjs';
import { documentOf, moduleScript, useBrowser } from './support/browser.mjs';
import { bundle } from './support/bundle.mjs';
import { project, runTool, sandbox } from './support/project.mjs';

const visit = useBrowser();

for (const environment of ['jsdom', 'happy-dom']) {
  const options = ['--environment', environment, '--maxWorkers=1', '--testTimeout=60000'];

  test(`a user's tests pass in ${environment}, with no stubs`, () => {
    const output = runTool('vitest', 'vitest', 'run', '--dir', 'unit', ...options);
    assert.match(output, /Test Files +3 passed \(3\)/);
  });

  test(`tab-host/testing works in Vitest with ${environment}`, () => {
    const output = runTool('vitest', 'vitest', 'run', '--root', 'testing', ...options);
    assert.match(output, /Test Files +4 passed \(4\)/);
  });
}

/** A copy of the `testing` project, with `files` added or replaced. Returns its folder. */
function projectWith(name, files) {
  const folder = join(project, `testing-${name}`);
  cpSync(join(project, 'testing'), folder, { recursive: true });
  for (const [file, text] of Object.entries({ 'package.json': '{}', ...files })) {
    writeFileSync(join(folder, file), text);
  }
  return folder;
}

const babelOptions = JSON.stringify({
  presets: [
    ['@babel/preset-env', { targets: { node: 'current' } }],
    ['@babel/preset-react', { runtime: 'automatic' }],
    '@babel/preset-typescript',
  ],
});
const jestConfig = readFileSync(join(project, 'testing/jest.config.mjs'), 'utf8');
const compilerOptions = {
  target: 'es2022',
  module: 'commonjs',
  jsx: 'react-jsx',
  allowJs: true,
  esModuleInterop: true,
  types: ['jest', '@testing-library/jest-dom'],
};

const JEST_PROJECTS = [
  ['.babelrc', 'jsdom', { '.babelrc': babelOptions }],
  [
    'babel.config.js',
    '@happy-dom/jest-environment',
    { 'babel.config.js': `module.exports = ${babelOptions}` },
  ],
  [
    'ts-jest',
    'jsdom',
    {
      'jest.config.mjs': jestConfig.replace(": 'babel-jest'", ": 'ts-jest'"),
      'tsconfig.json': JSON.stringify({ compilerOptions }),
    },
  ],
];

for (const [name, environment, files] of JEST_PROJECTS) {
  test(`tab-host/testing works in Jest with ${name} and ${environment}`, () => {
    const config = join(projectWith(name, files), 'jest.config.mjs');
    const cache = join(project, 'out/jest');
    const options = ['--env', environment, '--cacheDirectory', cache, '--testTimeout=60000'];
    const output = runTool('jest', 'jest', '--config', config, '--runInBand', ...options);
    assert.match(output, /Test Suites: 4 passed, 4 total/);
  });
}

test('tab-host/testing changes nothing in a real browser', async () => {
  const script = moduleScript('/project/node_modules/tab-host/dist/testing.js');
  await visit({ html: documentOf('', script) }, async (page) => {
    const functions = await page.evaluate(() =>
      [getComputedStyle, HTMLSlotElement.prototype.assign, document.body.attachShadow].map(String),
    );
    for (const source of functions) assert.match(source, /\[native code\]/);
  });
});

test("the manual's Playwright test passes", async () => {
  const stdin = { contents: "import { showMail } from './mail.js'; showMail();" };
  const folder = await bundle([], {
    stdin: { ...stdin, resolveDir: join(project, 'testing/specs') },
  });
  const html = documentOf('', moduleScript(`/project/${folder}/stdin.js`));
  await visit({ html }, async (page) => {
    const use = {
      baseURL: page.url(),
      launchOptions: { executablePath: chromePath(), args: chromeArgs },
    };
    const config = join(project, 'playwright/playwright.config.js');
    writeFileSync(
      config,
      `export default ${JSON.stringify({ use, workers: 1, outputDir: 'out' })}`,
    );
    // Not `runTool`, which would block the server in this process.
    const cli = join(sandbox, 'node_modules/@playwright/test/cli.js');
    const { stdout } = await promisify(execFile)(process.execPath, [cli, 'test', '-c', config]);
    assert.match(stdout, /2 passed/);
  });
});
