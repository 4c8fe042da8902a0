import { chromeLauncher } from '@web/test-runner-chrome';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import { chromeArgs, chromePath } from '../../scripts/browser.mjs';

/** `scripts/test-browsers.mjs` finds Firefox and WebKit, and passes them in the environment. */
export function launcherFor(engine) {
  const { ENGINE_PATH, WEBDRIVER_PORT } = process.env;
  if (engine === 'webkit') {
    return webdriverLauncher({
      hostname: '127.0.0.1',
      port: Number(WEBDRIVER_PORT),
      logLevel: 'error',
      capabilities: {
        browserName: 'MiniBrowser',
        'wdio:enforceWebDriverClassic': true,
        'webkitgtk:browserOptions': {
          binary: ENGINE_PATH,
          args: ['--automation', '--geometry=1000x800'],
        },
      },
    });
  }
  const launchOptions =
    engine === 'firefox'
      ? { browser: 'firefox', executablePath: ENGINE_PATH }
      : { executablePath: chromePath(), args: chromeArgs };
  return chromeLauncher({ launchOptions });
}
