import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findCommand, installDebianPackages } from '../../../scripts/browser.mjs';
import { untilStarted } from './until.mjs';

const BUS_LAUNCHER = '/usr/libexec/at-spi-bus-launcher';
const BUS_CONFIG = join(import.meta.dirname, 'session-bus.conf');

/** Each Debian package, and a command or file that shows it to be installed. */
const PACKAGES = {
  orca: 'orca',
  xvfb: 'Xvfb',
  'dbus-x11': 'dbus-launch',
  'at-spi2-core': BUS_LAUNCHER,
  xdotool: 'xdotool',
  openbox: 'openbox',
  procps: 'pgrep',
  'x11-xkb-utils': 'xkbcomp',
  'gsettings-desktop-schemas':
    '/usr/share/glib-2.0/schemas/org.gnome.desktop.a11y.applications.gschema.xml',
};

export function installDesktop() {
  const isThere = (sign) => (sign.startsWith('/') ? existsSync(sign) : findCommand(sign));
  const missing = Object.keys(PACKAGES).filter((name) => !isThere(PACKAGES[name]));
  if (missing.length) {
    installDebianPackages(['--no-install-recommends', ...missing], 'Orca with a virtual desktop');
  }
}

/** A display, session bus and home folder of our own, so that no real desktop is touched. */
export class Desktop {
  home = mkdtempSync(join(tmpdir(), 'tab-host-orca-'));

  #running = new Set();
  #env = {
    PATH: process.env.PATH,
    LANG: 'C.UTF-8',
    HOME: this.home,
    TMPDIR: this.home,
    XDG_RUNTIME_DIR: this.home,
    GSETTINGS_BACKEND: 'memory',
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
  };

  async open() {
    const screen = ['-screen', '0', '1100x800x24', '-nolisten', 'tcp', '-noreset'];
    this.#env.DISPLAY = `:${await this.#firstLine('Xvfb', ['-displayfd', '1', ...screen])}`;
    const bus = [`--config-file=${BUS_CONFIG}`, '--print-address'];
    this.#env.DBUS_SESSION_BUS_ADDRESS = await this.#firstLine('dbus-daemon', bus);
    await this.#firstLine('openbox', ['--startup', 'echo started']);
    this.start(BUS_LAUNCHER, ['--launch-immediately', '--a11y=1', '--screen-reader=1']);
    const ask = [
      '--print-reply',
      '--dest=org.freedesktop.DBus',
      '/',
      'org.freedesktop.DBus.ListNames',
    ];
    await untilStarted(
      async () => (await this.run('dbus-send', ask)).stdout.includes('org.a11y.Bus'),
      () => "The accessibility bus didn't start.",
    );
  }

  /** Starts a program in a process group of its own, and gathers what it prints. */
  start(command, args) {
    const child = spawn(command, args, { env: this.#env, detached: true });
    const program = { child, output: '', errors: '', exit: once(child, 'exit') };
    child.stdout.setEncoding('utf8').on('data', (text) => (program.output += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (program.errors += text));
    this.#running.add(program);
    return program;
  }

  run(command, args) {
    return promisify(execFile)(command, args, { env: this.#env });
  }

  async stop(program, signal = 'SIGKILL') {
    if (!this.#running.delete(program)) return;
    try {
      process.kill(-program.child.pid, signal);
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
    await program.exit;
  }

  async close() {
    for (const program of [...this.#running].reverse()) {
      // Xvfb removes its socket only if it is asked to end.
      await this.stop(program, program.child.spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  async #firstLine(command, args) {
    const program = this.start(command, args);
    await untilStarted(
      () => program.output.includes('\n'),
      () => `${command} didn't start.\n${program.errors}`,
    );
    return program.output.split('\n')[0];
  }
}
