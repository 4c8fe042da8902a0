// Films the built demo's gallery for the README: a switch, a swipe, and a bar that shrinks.
import { existsSync, writeFileSync } from 'node:fs';
import { launchChromium, stop } from './browser.mjs';
import { animatedWebp } from './picture/animated-webp.mjs';
import { createCamera } from './picture/camera.mjs';
import { serve } from './static-server.mjs';

const FILE = 'docs/images/tab-host.webp';
const PHONE = { x: 0, y: 0, width: 360, height: 620 };
const PHONE_ALONE = `
  body { background: none; visibility: hidden }
  #gallery .phone {
    position: fixed; inset: 0; width: ${PHONE.width}px; height: ${PHONE.height}px;
    box-shadow: none; visibility: visible;
  }`;
const FINGERTIP = `
  position: fixed; z-index: 99; padding: 18px; border-radius: 50%; translate: -50% -50%;
  background: #fff8; box-shadow: 0 0 0 1.5px #fff, 0 2px 8px #0006; pointer-events: none`;

if (!existsSync('site/index.html')) stop('The demo is not built yet. Run: npm run build');

const [server, browser] = await Promise.all([serve('site'), launchChromium()]);
const page = await browser.newPage({ viewport: PHONE, colorScheme: 'light' });
await page.goto(server.url, { timeout: 0 });
await page.addStyleTag({ content: PHONE_ALONE });
const iframe = page.locator('#gallery iframe');
await iframe.contentFrame().getByRole('tab', { selected: true }).waitFor();
const app = await (await iframe.elementHandle()).contentFrame();
await app.locator('tab-host').evaluate((host) => host.updateComplete);
const { frames, shoot, rest } = await createCamera(app, { ...PHONE, scale: 1 });

const fingertip = await page.evaluateHandle(() =>
  document.documentElement.appendChild(document.createElement('div')),
);
const drawFingertip = (style) => fingertip.evaluate((tip, text) => (tip.style = text), style);

async function touch(x, y) {
  await page.mouse.move(x, y);
  await drawFingertip(`${FINGERTIP}; left: ${x}px; top: ${y}px`);
}

async function tap(name) {
  const { x, y, width, height } = await app.getByRole('tab', { name }).boundingBox();
  await touch(x + width / 2, y + height / 2);
  await page.mouse.down();
  await rest(200, 0);
  await drawFingertip('');
  await page.mouse.up();
}

async function swipe(from, ...path) {
  await touch(from, 300);
  await page.mouse.down();
  await rest(200, 0);
  for (const x of path) {
    await touch(x, 300);
    await shoot();
  }
  await drawFingertip('');
  await page.mouse.up();
}

async function scroll(...steps) {
  await page.mouse.move(180, 300);
  for (const distance of steps) {
    await page.mouse.wheel(0, distance);
    await shoot();
  }
}

await rest(700, 0);
await tap('Day');
await rest(600, 4);
await swipe(310, 292, 265, 230, 192, 156, 124, 100);
await rest(600, 4);
await scroll(28, 50, 56, 46, 34, 22, 12, 6);
await rest(1100, 1);
await scroll(-28, -44, -40, -28, -16, -8);
await rest(600, 3);
await tap('Dawn');
await rest(100, 4);

const picture = animatedWebp(frames);
writeFileSync(FILE, picture);
console.log(`${FILE}: ${frames.length} frames, ${Math.round(picture.length / 1000)} kB`);
await browser.close();
server.close();
