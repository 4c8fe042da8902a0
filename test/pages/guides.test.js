import { deepEqual, equal, notEqual, ok } from 'node:assert/strict';
import { describeExamples } from './manual-example.js';

describeExamples('selection', {
  async 'Refuse or delay a switch'(example) {
    await example.tab('Publish').click();
    await example.button('Stay').click();
    await example.frame.locator('[aria-busy]').waitFor({ state: 'detached' });
    equal(await example.read('value'), 'draft');
    await example.tab('Publish').click();
    await example.button('Leave').click();
    await example.untilSelected('Publish');
  },
  async 'Keep several hosts on the same tab'(example) {
    await example.select('pnpm');
    await example.untilShown('pnpm start');
    await example.frame.goto(example.frame.url());
    await example.untilShown('pnpm start');
  },
});

describeExamples('panels', {
  async 'Load panels lazily'(example) {
    await example.select('Draft');
    await example.frame.getByRole('textbox').fill('Plant pears');
    await example.select('Help');
    deepEqual((await example.read('attached')).sort(), ['help', 'list']);
    await example.select('Draft');
    equal(await example.frame.getByRole('textbox').inputValue(), 'Plant pears');
    equal(await example.frame.getByText('Destroyed when').count(), 0);
  },
  async 'Content knows its tab'(example) {
    for (const name of ['Offers', 'Hours', 'Offers']) await example.select(name);
    await example.untilShown('Visit 2');
  },
  async 'Scroll inside the panel'(example) {
    const untilScrolled = () =>
      example.until(() => {
        const panel = document.querySelector('[slot=long]').assignedSlot?.closest('[part=panel]');
        return panel?.scrollTop === 200;
      });
    await example.wheel(200);
    await untilScrolled();
    await example.select('Short');
    await example.select('Long');
    await untilScrolled();
  },
});

describeExamples(
  'layout',
  {
    async 'Sections and extra content'(example) {
      deepEqual(await example.frame.locator('[part=section]').allInnerTexts(), ['Browse', 'Yours']);
      const cart = await example.tab('Cart').boundingBox();
      ok((await example.frame.getByText('Open until six').boundingBox()).y >= cart.y + cart.height);
    },
    async 'A sticky top bar'(example) {
      await example.wheel(200);
      await example.until(() => scrollY === 200);
      equal(await example.part('bar').evaluate((bar) => bar.getBoundingClientRect().top), 0);
      await example.select('Usage');
      await example.until(() => scrollY < 50);
      await example.select('Setup');
      await example.until(() => scrollY === 200);
    },
    async 'A bottom bar that swipes'(example) {
      await example.until(() =>
        performance.getEntriesByType('resource').some(({ name }) => name.includes('swipe')),
      );
      const { x, y, width } = await example.host.boundingBox();
      const session = await example.page.context().newCDPSession(example.page);
      const touch = (type, ...shares) =>
        session.send('Input.dispatchTouchEvent', {
          type,
          touchPoints: shares.map((share) => ({ x: x + width * share, y: y + 60 })),
        });
      await touch('touchStart', 0.9);
      for (let tenths = 8; tenths > 0; tenths--) await touch('touchMove', tenths / 10);
      await touch('touchEnd');
      await example.untilSelected('Sent');
    },
    async 'An action button'(example) {
      await example.button('Add').click();
      await example.frame.getByRole('menuitem', { name: 'Photo' }).click();
      await example.frame.getByRole('menu').waitFor({ state: 'hidden' });
    },
    async 'A bar that shrinks'(example) {
      await example.wheel(250);
      await example.until(() => document.querySelector('tab-host:state(minimized)'));
      ok(await example.frame.getByText('Now playing').isVisible());
      await example.wheel(-150);
      await example.until(() => !document.querySelector('tab-host:state(minimized)'));
    },
  },
  { hasTouch: true },
);

describeExamples('looks', {
  async Restyle(example) {
    const [chairs, tables] = [example.tab('Chairs'), example.tab('Tables')];
    const [first, second] = [await chairs.boundingBox(), await tables.boundingBox()];
    equal(Math.round(second.x - first.x - first.width), 8);
    equal(await example.style(tables, 'textTransform'), 'uppercase');
    equal(await example.style(tables, 'fontSize'), '14px');
    notEqual(await example.style(chairs, 'fontStyle'), await example.style(tables, 'fontStyle'));
  },
  // These two are in looks.test.js.
  'Ready-made looks': null,
  Tailwind: null,
});

describeExamples('navigation', {
  async 'Link to routes'({ frame, page }) {
    async function follow(name, path) {
      await frame.getByRole('link', { name }).click();
      await page.getByText(`example.com${path}`, { exact: true }).waitFor();
    }
    await follow('Open message 42', '/inbox/42');
    await frame.locator('[aria-current=page]', { hasText: 'Inbox' }).waitFor();
    await follow('Home', '/');
    await follow('Inbox', '/inbox/42');
    await follow('Inbox', '/inbox');
  },
});

describeExamples('server-rendering', {
  async 'Render on a server'(example) {
    equal(await example.read('value'), 'team');
    await example.select('Files');
    await example.untilShown('Three files.');
  },
});

describeExamples('design-systems', {
  async 'Build a design system'(example) {
    await example.tab('Inbox 3').click();
    await example.untilShown('All read.');
    await example.untilSelected(/^Inbox$/);
  },
  async 'Forwarding tabs and panels'(example) {
    const shown = () =>
      example.frame
        .locator('product-tabs > p')
        .evaluateAll((all) => all.filter((p) => p.checkVisibility()).map((p) => p.textContent));
    await example.select('Reviews');
    deepEqual(await shown(), ['Five stars.']);
    await example.select('Details');
    deepEqual(await shown(), ['Oak, oiled.']);
  },
});
