import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromeArgs, chromePath } from '../../../scripts/browser.mjs';
import { firefoxPath } from '../../../scripts/engines.mjs';

/** Accessibility on, and nothing that would take focus from the page or reach the network. */
const FIREFOX_PREFERENCES = {
  'accessibility.force_disabled': -1,
  'app.normandy.enabled': false,
  'browser.aboutwelcome.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'browser.translations.enable': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'termsofuse.bypassNotification': true,
};

/** Each opens `url` in a window on the desktop, with no automation attached. */
export const BROWSERS = {
  firefox(desktop, url) {
    const profile = join(desktop.home, 'firefox');
    const lines = Object.entries(FIREFOX_PREFERENCES).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
    );
    mkdirSync(profile);
    writeFileSync(join(profile, 'user.js'), lines.join(''));
    return desktop.start(firefoxPath(), ['--no-remote', '--profile', profile, url]);
  },

  chromium: (desktop, url) =>
    desktop.start(chromePath(), [
      ...chromeArgs,
      '--force-renderer-accessibility',
      '--no-first-run',
      '--disable-component-update',
      '--disable-dev-shm-usage',
      '--disable-gpu',
      '--password-store=basic',
      '--start-maximized',
      // Hides the bar that warns of `--no-sandbox`, which Orca would read out.
      '--test-type',
      `--user-data-dir=${join(desktop.home, 'chromium')}`,
      url,
    ]),
};
