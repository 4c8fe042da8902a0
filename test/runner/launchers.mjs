import { chromeLauncher } from '@web/test-runner-chrome';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import { chromeArgs, chromePath } from '../../scripts/browser.mjs';
import { webKitCapabilities } from '../../scripts/engines.mjs';

/** With the viewport, Puppeteer sets the screen's orientation, which Firefox 128 has no command for. */
async function createFirefoxPage({ context }) {
  const page = await context.newPage();
  const setViewport = page.setViewport.bind(page);
  page.setViewport = (viewport) =>
    setViewport(viewport).catch((error) => {
      if (!error.message.includes('unknown command emulation.')) throw error;
    });
  return page;
}

/** `scripts/test-browsers.mjs` finds Firefox and WebKit, and passes them in the environment. */
export function launcherFor(engine) {
  const { ENGINE_PATH, WEBDRIVER_PORT } = process.env;
  if (engine === 'webkit') {
    return webdriverLauncher({
      hostname: '127.0.0.1',
      port: Number(WEBDRIVER_PORT),
      logLevel: 'error',
      capabilities: webKitCapabilities(ENGINE_PATH, '1000x800'),
    });
  }
  if (engine === 'firefox') {
    const launchOptions = { browser: 'firefox', executablePath: ENGINE_PATH };
    return chromeLauncher({ launchOptions, createPage: createFirefoxPage });
  }
  return chromeLauncher({ launchOptions: { executablePath: chromePath(), args: chromeArgs } });
}
