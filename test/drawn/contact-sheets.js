// Writes pictures of the samples and the examples to `contact-sheets/`, for a person to look at:
// `npm run contact-sheets -- [engine …]`.
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { launchChromium } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/static-server.mjs';
import { chosenEngines, launch } from './support/browsers.js';
import { OPENERS, SamplesPage, VARIANTS } from './support/samples-page.js';

const FOLDER = 'contact-sheets';

const EXAMPLES = readdirSync('site/examples').filter((name) =>
  existsSync(`site/examples/${name}/index.html`),
);

async function shootSamples(page) {
  const shots = [];
  for (const query of Object.values(VARIANTS)) {
    await page.open(query);
    shots.push(await page.browser.screenshot());
  }
  return shots;
}

async function shootMenus(page) {
  const shots = [];
  for (const query of Object.values(VARIANTS)) {
    for (const [sample, button] of Object.entries(OPENERS)) {
      await page.open(`${query}&only=${sample}&centred`);
      await page.click(sample, button);
      shots.push(await page.browser.screenshot());
    }
  }
  return shots;
}

/** Runs in the page: shows an example in a narrow and a wide frame, light above and dark below. */
async function frameExample(url) {
  document.body.style.cssText =
    'display: flex; flex-wrap: wrap; gap: 8px; margin: 0; width: 1400px';
  document.body.replaceChildren();
  for (const colorScheme of ['light', 'dark']) {
    for (const width of [390, 990]) {
      const frame = Object.assign(document.createElement('iframe'), {
        src: url,
        width,
        height: 690,
      });
      await new Promise((onload) => document.body.append(Object.assign(frame, { onload })));
      frame.contentDocument.documentElement.style.colorScheme = colorScheme;
      const hosts = [...frame.contentDocument.querySelectorAll('tab-host')];
      await Promise.all(hosts.map((host) => host.updateComplete));
    }
  }
  // Time for entrances to play.
  await new Promise((resolve) => setTimeout(resolve, 600));
}

async function shootExamples(page) {
  const shots = [];
  for (const name of EXAMPLES) {
    await page.open('only=none');
    await page.browser.evaluate(frameExample, `/site/examples/${name}/`);
    shots.push(await page.browser.screenshot());
  }
  return shots;
}

/** Each sheet's name, its pictures, and the part of each picture that it shows. */
const SHEETS = {
  samples: [shootSamples, 'width: 1400px; height: 1400px'],
  menus: [shootMenus, 'width: 520px; height: 560px; object-position: 50%'],
  examples: [shootExamples, 'width: 1400px; height: 1400px'],
};

const engines = chosenEngines();
const server = await serve('.');
const composer = await launchChromium();
mkdirSync(FOLDER, { recursive: true });

async function compose(path, shots, crop) {
  const sheet = await composer.newPage();
  await sheet.setContent(`
    <style>
      body { display: grid; grid-template-columns: repeat(3, auto); gap: 8px; width: max-content; background: gray }
      img { object-fit: none; object-position: 0 0; ${crop} }
    </style>
    ${shots.map((shot) => `<img src="data:image/png;base64,${shot.toString('base64')}">`).join('')}`);
  await sheet.locator('body').screenshot({ path });
  await sheet.close();
  console.log(path);
}

try {
  for (const engine of engines) {
    const page = new SamplesPage(await launch(engine), server.url);
    try {
      for (const [name, [shoot, crop]] of Object.entries(SHEETS)) {
        // The examples' own colours need light-dark().
        if (name === 'examples' && engine === 'firefox-115') continue;
        await compose(`${FOLDER}/${engine}-${name}.png`, await shoot(page), crop);
      }
    } finally {
      await page.browser.close();
    }
  }
} finally {
  await composer.close();
  server.close();
}
