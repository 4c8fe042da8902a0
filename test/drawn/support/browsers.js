// One small interface to each browser. Puppeteer can drive neither WebKit nor Firefox 115.
import puppeteer from 'puppeteer-core';
import { remote } from 'webdriverio';
import { chromeArgs, chromePath, stop } from '../../../scripts/browser.mjs';
import {
  firefoxPath,
  miniBrowserPath,
  oldFirefox,
  startDriver,
  startWebKitDriver,
  webKitCapabilities,
} from '../../../scripts/engines.mjs';

/** The whole page of samples fits in this. */
const WINDOW = { width: 1400, height: 1400 };

async function withPuppeteer(options) {
  const browser = await puppeteer.launch({ ...options, defaultViewport: WINDOW, timeout: 90_000 });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (run, ...args) => page.evaluate(run, ...args),
    screenshot: async () => Buffer.from(await page.screenshot()),
    click: ([x, y]) => page.mouse.click(x, y),
    press: (key) => page.keyboard.press(key),
    close: () => browser.close(),
  };
}

async function withWebDriver(driver, capabilities) {
  try {
    const { port } = driver;
    const session = await remote({ hostname: '127.0.0.1', port, logLevel: 'error', capabilities });
    await session.setWindowRect(0, 0, OUTER_WIDTH, OUTER_HEIGHT);
    return {
      goto: (url) => session.navigateTo(url),
      evaluate: (run, ...args) => session.executeScript(`return (${run})(...arguments)`, args),
      screenshot: async () => Buffer.from(await session.takeScreenshot(), 'base64'),
      click: ([x, y]) => session.action('pointer').move({ x, y }).down().up().perform(),
      press: (key) => session.keys(key),
      close: () => session.deleteSession().finally(driver.close),
    };
  } catch (error) {
    driver.close();
    throw error;
  }
}

const inFirefox = (executablePath) => withPuppeteer({ browser: 'firefox', executablePath });

// These windows have toolbars too.
const [OUTER_WIDTH, OUTER_HEIGHT] = [WINDOW.width, WINDOW.height + 100];

const LAUNCHERS = {
  chromium: () => withPuppeteer({ executablePath: chromePath(), args: chromeArgs }),
  firefox: () => inFirefox(firefoxPath()),
  'firefox-128': () => inFirefox(oldFirefox(128).binary),

  async 'firefox-115'() {
    const { binary, driver } = oldFirefox(115);
    const args = ['-headless'];
    return withWebDriver(await startDriver((port) => [driver, `--port=${port}`]), {
      browserName: 'firefox',
      'wdio:enforceWebDriverClassic': true,
      'moz:firefoxOptions': { binary, args },
    });
  },

  async webkit() {
    const size = `${OUTER_WIDTH}x${OUTER_HEIGHT}`;
    const capabilities = webKitCapabilities(miniBrowserPath(), size);
    return withWebDriver(await startWebKitDriver(size), capabilities);
  },
};

export const launch = (engine) => LAUNCHERS[engine]();

/** The engines on the command line, or the three that need no micromamba. */
export function chosenEngines() {
  const names = process.argv.slice(2);
  const unknown = names.find((name) => !Object.hasOwn(LAUNCHERS, name));
  if (unknown) stop(`"${unknown}" is no engine. Use ${Object.keys(LAUNCHERS).join(', ')}.`);
  return names.length ? names : ['chromium', 'firefox', 'webkit'];
}
