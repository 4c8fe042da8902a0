// Finds, and if need be installs, the browsers other than Chromium that the tests run in.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findCommand, installDebianPackages, stop } from './browser.mjs';

function findOrInstall(find, packages, name) {
  if (!find()) installDebianPackages(packages, name);
  return find();
}

export function firefoxPath() {
  const find = () => process.env.FIREFOX_PATH ?? findCommand('firefox-esr', 'firefox');
  return findOrInstall(find, ['firefox-esr'], 'Firefox');
}

/** A release of Firefox from conda-forge, with its WebDriver. It is kept in `~/.cache/tab-host`. */
export function oldFirefox(version) {
  const folder = join(homedir(), '.cache/tab-host', `firefox-${version}`);
  const binary = join(folder, 'bin/FirefoxApp/firefox');
  if (!existsSync(binary)) {
    if (!findCommand('micromamba')) stop(`micromamba is needed, to install Firefox ${version}.`);
    const packages = [`firefox=${version}`, 'geckodriver'];
    const args = ['create', '-y', '-q', '-p', folder, '-c', 'conda-forge', ...packages];
    execFileSync('micromamba', args, { stdio: 'inherit' });
  }
  const linked = execFileSync('ldd', [join(folder, 'bin/FirefoxApp/libxul.so')], {
    encoding: 'utf8',
  });
  if (/lib(gtk-3|asound|dbus-glib|X11-xcb|Xtst)\S* => not found/.test(linked)) {
    const libraries = ['libgtk-3-0', 'libasound2', 'libdbus-glib-1-2', 'libx11-xcb1', 'libxtst6'];
    installDebianPackages(libraries, `A library of Firefox ${version}`);
  }
  return { binary, driver: join(folder, 'bin/geckodriver') };
}

function findMiniBrowser() {
  if (!findCommand('WebKitWebDriver') || !findCommand('xvfb-run')) return undefined;
  return readdirSync('/usr/lib')
    .flatMap((folder) => ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}`))
    .map((folder) => `${folder}/MiniBrowser`)
    .find(existsSync);
}

export const miniBrowserPath = () =>
  findOrInstall(findMiniBrowser, ['webkit2gtk-driver', 'xvfb', 'xauth'], 'WebKitGTK with Xvfb');

/** What a WebDriver client asks of WebKitGTK. `geometry` is the window's size, as in `800x600`. */
export const webKitCapabilities = (binary, geometry) => ({
  browserName: 'MiniBrowser',
  'wdio:enforceWebDriverClassic': true,
  'webkitgtk:browserOptions': { binary, args: ['--automation', `--geometry=${geometry}`] },
});

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  server.close();
  return port;
}

/** Starts a WebDriver server on a free port. `commandFor(port)` gives its command line. */
export async function startDriver(commandFor) {
  const port = await freePort();
  const [command, ...args] = commandFor(port);
  const driver = spawn(command, args, { detached: true, stdio: 'ignore' });
  const close = () => process.kill(-driver.pid);
  for (let attempt = 0; attempt < 100; attempt++) {
    if (await fetch(`http://127.0.0.1:${port}/status`).catch(() => false)) return { port, close };
    await sleep(200);
  }
  close();
  throw new Error(`The WebDriver didn't start: ${command} ${args.join(' ')}`);
}

export const startWebKitDriver = (screen) =>
  startDriver((port) => [
    ...['xvfb-run', '-a', '-n', `${port}`, '-s', `-screen 0 ${screen}x24`],
    ...['WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`],
  ]);
