import { deepEqual, equal, ok } from 'node:assert/strict';
import { test } from 'node:test';
import { snippetsOf } from './manual.js';
import { open, SCRIPT } from './open-page.js';

const LEAFLET = `<link rel="stylesheet" href="node_modules/leaflet/dist/leaflet.css">
  <script src="node_modules/leaflet/dist/leaflet.js"></script>`;
const HTMX = '<script src="node_modules/htmx.org/dist/htmx.min.js"></script>';

/** Runs `steps` on the HTML under `heading`, which must log nothing. */
function recipe(heading, { head = '', page: path = 'docs/recipes.md', ...options }, steps) {
  test(heading, async (t) => {
    const [html] = snippetsOf(path, 'html', heading);
    const { page, problems } = await open(head + SCRIPT + html, options);
    t.after(() => page.close());
    await steps(page);
    deepEqual(problems, []);
  });
}

const tab = (page, name) => page.getByRole('tab', { name });

async function select(page, name) {
  await tab(page, name).click();
  await page.getByRole('tabpanel', { name }).waitFor({ state: 'attached' });
}

/** A minute of 8-bit mono at 8 kHz. */
function silentWave(length = 480_000) {
  const words = (...numbers) => Buffer.from(new Uint32Array(numbers).buffer);
  const format = words(16, 0x1_0001, 8000, 8000, 0x8_0001);
  const parts = ['RIFF', words(36 + length), 'WAVEfmt ', format, 'data', words(length)];
  return Buffer.concat([...parts.map((part) => Buffer.from(part)), Buffer.alloc(length, 128)]);
}

recipe('A widget that measures itself', { head: LEAFLET }, async (page) => {
  await select(page, 'Map');
  await page.waitForFunction(() => {
    const [map, marker] = ['#map', '[alt="Our shop"]'].map((selector) => {
      const { x, width } = document.querySelector(selector).getBoundingClientRect();
      return x + width / 2;
    });
    return map > 0 && Math.abs(map - marker) < 2;
  });
});

recipe('A map under a bottom bar', { head: LEAFLET }, async (page) => {
  await tab(page, 'Map')
    .and(page.getByRole('tab', { selected: true }))
    .waitFor();
  const isCovered = () =>
    tab(page, 'Stops').evaluate((item) => {
      const { x, y, width, height } = item.getBoundingClientRect();
      return !item.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    });
  await page.evaluate(() => {
    const { L } = window;
    const legend = L.control({ position: 'bottomleft' });
    legend.onAdd = () =>
      Object.assign(L.DomUtil.create('div'), { style: 'width:100vw;height:90px' });
    legend.addTo(L.map('map').setView([0, 0], 5));
  });
  equal(await isCovered(), false);
  await page.locator('#map').evaluate((map) => (map.style.isolation = ''));
  equal(await isCovered(), true, 'the map covers the bar without the recipe');
});

recipe(
  'htmx in a template panel',
  { head: HTMX, files: { '/orders': { contentType: 'text/html', body: 'Two orders.' } } },
  async (page) => {
    const requests = [];
    page.on('request', (request) => request.url().endsWith('/orders') && requests.push(request));
    for (const name of ['Orders', 'Profile', 'Orders']) await select(page, name);
    await page.getByText('Two orders.').waitFor();
    equal(requests.length, 1);
  },
);

recipe('A menu on a tab', { hasTouch: true }, async (page) => {
  const inbox = tab(page, 'Inbox');
  const menu = page.getByRole('dialog', { name: 'Inbox' });
  for (const activate of [() => inbox.click(), () => inbox.tap(), () => inbox.press('Enter')]) {
    await activate();
    await menu.locator(':focus').waitFor();
    const [above, below] = [await inbox.boundingBox(), await menu.boundingBox()];
    ok(Math.abs(below.x - above.x) < 1 && Math.abs(below.y - above.y - above.height) < 8);
    await menu.getByRole('button').click();
    await menu.waitFor({ state: 'hidden' });
  }
});

recipe(
  'Pausing media on a switch',
  { files: { '/episode.wav': { contentType: 'audio/wav', body: silentWave() } } },
  async (page) => {
    await select(page, 'Listen');
    const audio = page.locator('audio');
    await audio.evaluate((media) =>
      Object.assign(media, { src: '/episode.wav', loop: true }).play(),
    );
    await select(page, 'Notes');
    equal(await audio.evaluate((media) => media.paused), true);
  },
);

recipe('View transitions', {}, async (page) => {
  await tab(page, 'Photo').click();
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .some(({ effect }) => effect.pseudoElement === '::view-transition-group(title)'),
  );
  await page.getByRole('tabpanel', { name: 'Photo' }).waitFor();
});

recipe('Forwarding tabs and panels', { page: 'docs/design-systems.md' }, async (page) => {
  const shown = () =>
    page
      .locator('product-tabs > p')
      .evaluateAll((all) => all.filter((p) => p.checkVisibility()).map((p) => p.textContent));
  await select(page, 'Reviews');
  deepEqual(await shown(), ['Five stars.']);
  await select(page, 'Details');
  deepEqual(await shown(), ['Oak, oiled.']);
});
