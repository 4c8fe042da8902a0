// Runs the browser tests in each engine: `npm run test:browsers -- [engine …] [-- runner options]`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { stop } from './browser.mjs';
import {
  firefoxPath,
  freePort,
  miniBrowserPath,
  oldFirefox,
  startWebKitDriver,
} from './engines.mjs';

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

const inFirefox = (options, ENGINE_PATH) => runTests(options, { ENGINE: 'firefox', ENGINE_PATH });

const ENGINES = {
  chromium: (options) => runTests(options, { ENGINE: 'chromium' }),
  firefox: (options) => inFirefox(options, firefoxPath()),
  'firefox-128': (options) => inFirefox(options, oldFirefox(128).binary),

  async webkit(options) {
    const ENGINE_PATH = miniBrowserPath();
    const driver = await startWebKitDriver('1280x1024');
    try {
      return await runTests(options, {
        ENGINE: 'webkit',
        ENGINE_PATH,
        WEBDRIVER_PORT: driver.port,
      });
    } finally {
      driver.close();
    }
  },
};

const failed = [];
for (const name of divider ? args.slice(0, divider) : ['chromium', 'firefox', 'webkit']) {
  if (!ENGINES[name]) stop(`"${name}" is no engine. Use ${Object.keys(ENGINES).join(', ')}.`);
  const results = await Promise.all(shares().map(ENGINES[name]));
  if (results.includes(false)) failed.push(name);
}
if (failed.length) stop(`Tests failed in ${failed.join(', ')}.`);
