// Runs the browser tests in each engine: `npm run test:browsers -- [engine …] [-- runner options]`.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { findCommand, installDebianPackages, stop } from './browser.mjs';

function findOrInstall(find, packages, name) {
  if (!find()) installDebianPackages(packages, name);
  return find();
}

function findMiniBrowser() {
  if (!findCommand('WebKitWebDriver') || !findCommand('xvfb-run')) return undefined;
  return readdirSync('/usr/lib')
    .flatMap((folder) => ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}`))
    .map((folder) => `${folder}/MiniBrowser`)
    .find(existsSync);
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  server.close();
  return port;
}

async function waitForDriver(port) {
  for (let attempt = 0; attempt < 100; attempt++) {
    if (await fetch(`http://127.0.0.1:${port}/status`).catch(() => false)) return;
    await sleep(200);
  }
  throw new Error("WebKitWebDriver didn't start.");
}

const args = process.argv.slice(2);
const divider = args.includes('--') ? args.indexOf('--') : args.length;

function runTests(env) {
  const options = { stdio: 'inherit', env: { ...process.env, ...env } };
  const runner = 'node_modules/@web/test-runner/dist/bin.js';
  return spawnSync(process.execPath, [runner, ...args.slice(divider + 1)], options).status === 0;
}

const ENGINES = {
  chromium: () => runTests({ ENGINE: 'chromium' }),

  firefox() {
    const find = () => process.env.FIREFOX_PATH ?? findCommand('firefox-esr', 'firefox');
    const ENGINE_PATH = findOrInstall(find, ['firefox-esr'], 'Firefox');
    return runTests({ ENGINE: 'firefox', ENGINE_PATH });
  },

  async webkit() {
    const packages = ['webkit2gtk-driver', 'xvfb', 'xauth'];
    const ENGINE_PATH = findOrInstall(findMiniBrowser, packages, 'WebKitGTK with Xvfb');
    const port = await freePort();
    const driver = spawn(
      'xvfb-run',
      [
        '-a',
        '-s',
        '-screen 0 1280x1024x24',
        'WebKitWebDriver',
        '--host=127.0.0.1',
        `--port=${port}`,
      ],
      { detached: true, stdio: 'ignore' },
    );
    try {
      await waitForDriver(port);
      return runTests({ ENGINE: 'webkit', ENGINE_PATH, WEBDRIVER_PORT: port });
    } finally {
      process.kill(-driver.pid);
    }
  },
};

const failed = [];
for (const name of divider ? args.slice(0, divider) : Object.keys(ENGINES)) {
  if (!ENGINES[name]) stop(`"${name}" is no engine. Use ${Object.keys(ENGINES).join(', ')}.`);
  if (!(await ENGINES[name]())) failed.push(name);
}
if (failed.length) stop(`Tests failed in ${failed.join(', ')}.`);
