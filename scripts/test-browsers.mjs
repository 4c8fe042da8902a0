// Runs the browser tests in each engine: `npm run test:browsers -- [engine …] [-- runner options]`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { availableParallelism } from 'node:os';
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

const runnerOptions = args.slice(divider + 1);

/** Real input needs a browser to itself, and mostly waits for frames. So several share the files. */
function shares() {
  if (runnerOptions.length) return [runnerOptions];
  const count = Math.min(availableParallelism() + 1, 4);
  const files = readdirSync('test/browser', { recursive: true })
    .filter((name) => name.endsWith('.test.js'))
    .sort()
    .map((name) => `test/browser/${name.replaceAll('\\', '/')}`);
  return Array.from({ length: count }, (_, share) =>
    files.filter((_, index) => index % count === share),
  );
}

async function runTests(options, env) {
  const port = options.includes('--port') ? [] : ['--port', await freePort()];
  const isAlone = runnerOptions.length > 0;
  const runner = spawn(
    process.execPath,
    ['node_modules/@web/test-runner/dist/bin.js', ...options, ...port],
    { stdio: isAlone ? 'inherit' : 'pipe', env: { ...process.env, ...env } },
  );
  const output = [];
  for (const stream of [runner.stdout, runner.stderr])
    stream?.on('data', (text) => output.push(text));
  const [status] = await once(runner, 'close');
  process.stdout.write(Buffer.concat(output));
  return status === 0;
}

async function withWebKitDriver(use) {
  const port = await freePort();
  const screen = ['-a', '-n', `${port}`, '-s', '-screen 0 1280x1024x24'];
  const driver = spawn(
    'xvfb-run',
    [...screen, 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`],
    { detached: true, stdio: 'ignore' },
  );
  try {
    await waitForDriver(port);
    return await use(port);
  } finally {
    process.kill(-driver.pid);
  }
}

const ENGINES = {
  chromium: (options) => runTests(options, { ENGINE: 'chromium' }),

  firefox(options) {
    const find = () => process.env.FIREFOX_PATH ?? findCommand('firefox-esr', 'firefox');
    const ENGINE_PATH = findOrInstall(find, ['firefox-esr'], 'Firefox');
    return runTests(options, { ENGINE: 'firefox', ENGINE_PATH });
  },

  webkit(options) {
    const packages = ['webkit2gtk-driver', 'xvfb', 'xauth'];
    const ENGINE_PATH = findOrInstall(findMiniBrowser, packages, 'WebKitGTK with Xvfb');
    return withWebKitDriver((WEBDRIVER_PORT) =>
      runTests(options, { ENGINE: 'webkit', ENGINE_PATH, WEBDRIVER_PORT }),
    );
  },
};

const failed = [];
for (const name of divider ? args.slice(0, divider) : Object.keys(ENGINES)) {
  if (!ENGINES[name]) stop(`"${name}" is no engine. Use ${Object.keys(ENGINES).join(', ')}.`);
  const results = await Promise.all(shares().map(ENGINES[name]));
  if (results.includes(false)) failed.push(name);
}
if (failed.length) stop(`Tests failed in ${failed.join(', ')}.`);
