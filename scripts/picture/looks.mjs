// Photographs the built demo's looks for the README.
import { writeFileSync } from 'node:fs';
import { launchChromium } from '../browser.mjs';
import { serve } from '../static-server.mjs';

const FILE = 'docs/images/looks.webp';
const SAMPLES_ALONE = `
  header { display: none }
  body { background: var(--backdrop) }
  main { padding: 1.5rem; row-gap: 1.25rem }`;

const [server, browser] = await Promise.all([serve('site'), launchChromium()]);
const page = await browser.newPage({ viewport: { width: 1200, height: 900 } });
await page.goto(`${server.url}/examples/looks/`);
await page.addStyleTag({ content: SAMPLES_ALONE });
await page.getByRole('button', { name: 'More' }).waitFor();
const clip = { ...(await page.locator('main').boundingBox()), scale: 1.5 };
const session = await page.context().newCDPSession(page);
const { data } = await session.send('Page.captureScreenshot', {
  format: 'webp',
  quality: 78,
  clip,
});

const picture = Buffer.from(data, 'base64');
writeFileSync(FILE, picture);
console.log(`${FILE}: ${Math.round(picture.length / 1000)} kB`);
await browser.close();
server.close();
