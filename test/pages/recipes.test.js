import { deepEqual, equal, notEqual, ok } from 'node:assert/strict';
import { describeExamples } from './manual-example.js';

const topOf = (locator) => locator.evaluate((element) => element.getBoundingClientRect().top);

/** The pseudo-elements that the next view transition animates, and the panel's text as it ends. */
async function watchViewTransition({ frame }) {
  return frame.evaluateHandle(() => {
    const start = document.startViewTransition.bind(document);
    const { promise, resolve, reject } = Promise.withResolvers();
    const panelText = () => document.querySelector('[role=tabpanel]').textContent;
    document.startViewTransition = (update) => {
      const transition = start(update);
      const selected = () => document.querySelector('tab-host').value;
      const from = selected();
      transition.ready.then(async () => {
        const animated = document.getAnimations().map(({ effect }) => effect.pseudoElement);
        const to = selected();
        await transition.finished;
        resolve({ from, to, animated, text: panelText() });
      }, reject);
      return transition;
    };
    return { promise };
  });
}

describeExamples(
  'recipes',
  {
    // In looks.test.js.
    'An add button after the last tab': null,

    async 'A pinned tab'(example) {
      await example.tab('Notes').press('Delete');
      await example.tab('plan.md').locator('[part=close]').click();
      deepEqual(await example.read('order'), ['notes', 'todo.txt']);
    },

    // In looks.test.js.
    'Close to the last-used tab': null,

    async 'No tab open at first'(example) {
      const open = example.frame.getByRole('tabpanel');
      equal(await open.count(), 0);
      await example.select('Sort');
      await example.untilShown('Cheapest first.');
      await example.tab('Sort').click();
      await example.tab('Sort', { selected: false }).waitFor();
      await example.page.keyboard.press('ArrowLeft');
      equal(await open.count(), 0);
      await example.page.keyboard.press('Enter');
      await example.untilShown('In stock only.');
      await example.page.keyboard.press('Enter');
      await open.waitFor({ state: 'detached' });
    },

    async 'A menu on a tab'(example) {
      const inbox = example.tab('Inbox');
      const menu = example.frame.getByRole('dialog', { name: 'Inbox' });
      for (const activate of [() => inbox.click(), () => inbox.tap(), () => inbox.press('Enter')]) {
        await activate();
        await menu.locator(':focus').waitFor();
        const [above, below] = [await inbox.boundingBox(), await menu.boundingBox()];
        ok(Math.abs(below.x - above.x) < 1 && Math.abs(below.y - above.y - above.height) < 8);
        await menu.getByRole('button').click();
        await menu.waitFor({ state: 'hidden' });
      }
    },

    async 'A height that animates'(example) {
      const box = example.frame.locator('#box');
      const before = await example.read('offsetHeight');
      await box.evaluate((element) =>
        element.addEventListener('transitionrun', () => {
          const frames = element.getAnimations()[0].effect.getKeyframes();
          window.heights = frames.map(({ height }) => parseFloat(height));
        }),
      );
      await example.select('Post');
      const heights = await (await example.until(() => window.heights)).jsonValue();
      deepEqual(heights, [before, await example.read('offsetHeight')]);
      ok(heights[1] > before + 30);
    },

    async 'A height that stays steady'(example) {
      const below = example.frame.getByText('The page goes on here.');
      await example.until(() => document.querySelector('tab-host').attached.length === 2);
      const top = await topOf(below);
      for (const name of ['Post', 'Collect']) {
        await example.select(name);
        ok(Math.abs((await topOf(below)) - top) < 1, name);
      }
    },

    async 'View transitions'(example) {
      const watched = await watchViewTransition(example);
      await example.host.evaluate((host) => {
        window.changes = [];
        host.addEventListener('tab-change', ({ detail }) => window.changes.push(detail));
      });
      await example.tab('Photo').click();
      const { from, to, animated } = await watched.evaluate(({ promise }) => promise);
      deepEqual([from, to], ['grid', 'photo']);
      ok(animated.includes('::view-transition-group(title)'));
      await example.frame.getByRole('tabpanel', { name: 'Photo' }).waitFor();
      deepEqual(await example.frame.evaluate(() => window.changes), [
        { value: 'photo', previous: 'grid', source: 'pointer' },
      ]);
    },

    async 'The look of shadcn'(example) {
      const [account, password] = [example.tab('Account'), example.tab('Password')];
      const [bar, first, last, icon, label] = await Promise.all(
        [example.part('bar'), account, password, example.part('icon'), example.part('label')].map(
          (each) => each.boundingBox(),
        ),
      );
      const end = ({ x, width }) => x + width;
      deepEqual(
        [bar.height, first.x - bar.x, end(bar) - end(last), label.x - end(icon)].map(Math.round),
        [36, 3, 3, 6],
      );
      await example.select('Password');
      equal(await example.style(password, 'backgroundColor'), 'rgb(255, 255, 255)');
      notEqual(await example.style(account, 'backgroundColor'), 'rgb(255, 255, 255)');
    },

    async 'Forwarding tabs one by one'(example) {
      const { frame, page } = example;
      await example.button('More').click();
      await frame.getByRole('menuitem', { name: 'Returns' }).click();
      await example.untilSelected('Returns');
      ok(await frame.getByText('Within 30 days.').evaluate((panel) => panel.checkVisibility()));
      await example.select('Details');

      await example.tab('Details').hover();
      await page.mouse.down();
      const { x, y, width, height } = await example.tab('Reviews').boundingBox();
      await page.mouse.move(x + width - 10, y + height / 2, { steps: 8 });
      await page.mouse.up();
      await example.until(
        (host) => host.order[0] === 'reviews',
        await example.host.elementHandle(),
      );

      await example.button('More').click();
      await frame.getByRole('menuitem', { name: 'Edit tabs' }).click();
      await frame.getByRole('dialog').getByLabel('Care', { exact: true }).click();
      deepEqual(await example.read('hiddenTabs'), ['care']);
    },

    async 'Pausing media on a switch'(example) {
      const audio = example.frame.locator('audio');
      await audio.press('Space');
      await example.until(() => document.querySelector('audio').currentTime > 0);
      equal(await audio.evaluate((media) => media.paused), false);
      await example.select('Notes');
      equal(await audio.evaluate((media) => media.paused), true);
    },

    async 'A widget that measures itself'(example) {
      await example.select('Map');
      await example.until(() => {
        const [map, marker] = ['#map', '[alt="Our shop"]'].map((selector) => {
          const { x, width } = document.querySelector(selector).getBoundingClientRect();
          return x + width / 2;
        });
        return map > 0 && Math.abs(map - marker) < 2;
      });
    },

    async 'A map under a bottom bar'(example) {
      // Leaflet's attribution is a control in the corner that the bar is over.
      const isCovered = () =>
        example.frame.locator('.leaflet-control-attribution').evaluate((control) => {
          const { x, y, width, height } = control.getBoundingClientRect();
          return control.contains(document.elementFromPoint(x + width / 2, y + height / 2));
        });
      await example.until(() => innerHeight > 400);
      equal(await isCovered(), false);
      await example.frame.locator('#map').evaluate((map) => (map.style.isolation = ''));
      equal(await isCovered(), true, 'the map covers the bar without the recipe');
    },

    async 'htmx in a template panel'(example) {
      const requests = [];
      example.page.on('request', (each) => each.url().endsWith('/orders') && requests.push(each));
      for (const name of ['Orders', 'Profile', 'Orders']) await example.select(name);
      await example.untilShown('Two orders.');
      equal(requests.length, 1);
    },
  },
  { hasTouch: true },
);

describeExamples('frameworks/react', {
  async 'Hold the order in state'(example) {
    deepEqual(await example.read('order'), ['Pears', 'Apples', 'Figs']);
    await example.tab('Figs').press('Shift+ArrowLeft');
    await example.frame.getByText('Pears, Figs, Apples').waitFor();
    await example.button('Sort').click();
    await example.frame.getByText('Apples, Figs, Pears').waitFor();
    deepEqual(await example.read('order'), ['Apples', 'Figs', 'Pears']);
  },

  async 'Switch inside a view transition'(example) {
    const watched = await watchViewTransition(example);
    await example.tab('Photo').click();
    const { from, to, animated, text } = await watched.evaluate(({ promise }) => promise);
    deepEqual([from, to, text], ['Grid', 'Photo', 'The harbour at dawn.']);
    ok(animated.some((name) => /^::view-transition-new\((?!root)/.test(name)));
  },
});
