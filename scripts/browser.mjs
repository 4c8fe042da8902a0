import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
];

const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) =>
    ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].map((path) =>
      join(process.env[name] ?? '/', path),
    ),
  ),
];

const isRoot = process.getuid?.() === 0;

/** Chromium refuses to run as root with its sandbox on. */
export const chromeArgs = ['--disable-background-networking', ...(isRoot ? ['--no-sandbox'] : [])];

export function findCommand(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export function stop(message) {
  console.error(message);
  process.exit(1);
}

/** Installs Debian packages as root, and otherwise names the command to run. */
export function installDebianPackages(packages, missing) {
  if (!existsSync('/etc/debian_version')) stop(`${missing} is needed, and wasn't found.`);
  if (!isRoot) stop(`${missing} is needed. Run: sudo apt-get install ${packages.join(' ')}`);
  console.log(`${missing} wasn't found. Installing ${packages.join(', ')} with apt-get.`);
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  execFileSync('apt-get', ['update', '-qq'], options);
  execFileSync('apt-get', ['install', '-y', '-qq', ...packages], options);
}

/** `CHROME_PATH`, else an installed Chrome, Chromium or Edge, else a newly installed Chromium. */
export function chromePath() {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) stop(`CHROME_PATH names no file: ${CHROME_PATH}`);
  const found = CHROME_PATH || findCommand(...COMMANDS) || APPLICATIONS.find(existsSync);
  if (found) return found;
  if (!existsSync('/etc/debian_version')) {
    stop('The tests need Chrome, Chromium or Edge. Run: npx playwright-core install chrome');
  }
  installDebianPackages(['chromium'], 'Chrome, Chromium or Edge');
  return findCommand('chromium');
}

/** Starts Chromium under Playwright. */
export async function launchChromium({ args = [], ...options } = {}) {
  // Imported late, because this file also runs before anything is installed.
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: chromePath(),
    args: [...chromeArgs, ...args],
    ...options,
  });
}
