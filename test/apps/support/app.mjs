import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { eventually } from '../../integration/support/browser.mjs';
import { project, readJson } from '../../integration/support/project.mjs';

const HOST = '127.0.0.1';
const fixtures = join(import.meta.dirname, '..');

const ENVIRONMENT = {
  ...process.env,
  NODE_ENV: 'production',
  // A child that inherits the test runner's context would report in its private format.
  NODE_TEST_CONTEXT: undefined,
  NO_COLOR: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  NUXT_TELEMETRY_DISABLED: '1',
};

/** The script behind a command of one of the apps' dependencies. */
export function tool(dependency, command = dependency) {
  const folder = join(fixtures, 'node_modules', dependency);
  return join(folder, readJson(folder, 'package.json').bin[command]);
}

function startNode(args, cwd, env) {
  const child = spawn(process.execPath, args, { cwd, env: { ...ENVIRONMENT, ...env } });
  const run = { child, output: '', errors: '', exit: once(child, 'close') };
  child.stdout.on('data', (text) => (run.output += text));
  child.stderr.on('data', (text) => (run.errors += text));
  return run;
}

async function freePort() {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Builds the app for production in the folder `copy`, beside the installed package, with `files` replaced. */
export async function buildApp({ name, build, env, copy = name, files = {} }) {
  const folder = join(project, copy);
  cpSync(join(fixtures, name), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  const run = startNode(build, folder, env);
  const [status] = await run.exit;
  assert.equal(status, 0, run.output + run.errors);
}

/** Starts the built app's own server. `stop` fails if that has logged an error. */
export async function serveApp({ name, start, env, copy = name, home = '/' }) {
  const port = await freePort();
  const url = `http://${HOST}:${port}`;
  const run = startNode(start, join(project, copy), { ...env, HOST, PORT: port });
  async function stop() {
    run.child.kill('SIGKILL');
    await run.exit;
    assert.equal(run.errors, '');
  }
  const status = async () => (await fetch(url + home).catch(() => undefined))?.status;
  try {
    await eventually(status, 200);
  } catch (error) {
    await stop();
    throw error;
  }
  return { url, stop };
}
