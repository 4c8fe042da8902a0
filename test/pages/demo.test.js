// Uses the built demo as a visitor does. It is served from `/site/`, to show that any path works.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { after, before, describe, test } from 'node:test';
import axe from 'axe-core';
import { PNG } from 'pngjs';
import { launchChromium } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/static-server.mjs';

const LOOKS = {
  'desktop, light': { viewport: { width: 1280, height: 800 }, colorScheme: 'light' },
  'phone, dark': { viewport: { width: 390, height: 844 }, colorScheme: 'dark' },
};
const EXAMPLES = [
  'journal',
  'start',
  'looks',
  'shop',
  'gallery',
  'mail',
  'editor',
  'settings',
  'guide',
];

let server, browser;
before(async () => {
  [server, browser] = await Promise.all([serve('.'), launchChromium()]);
});
after(async () => {
  await browser.close();
  server.close();
});

/** Runs `use` on a fresh page, and fails on any console complaint or request outside the site. */
async function visit(path, options, use) {
  const site = `${server.url}/site/`;
  const context = await browser.newContext(options);
  const problems = [];
  context.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(message.text());
  });
  context.on('weberror', (failure) => problems.push(failure.error().stack));
  context.on('request', (request) => {
    if (!request.url().startsWith(site)) problems.push(`Requested ${request.url()}`);
  });
  try {
    const page = await context.newPage();
    await page.goto(site + path);
    await use(page);
    assert.deepEqual(problems, []);
  } finally {
    await context.close();
  }
}

/** Scrolls the home page to an example, and returns the frame that it runs in. */
async function frameOf(page, name) {
  const iframe = page.locator(`iframe[src="examples/${name}/"]`);
  await iframe.scrollIntoViewIfNeeded();
  await iframe.contentFrame().getByRole('tab', { selected: true }).first().waitFor();
  return (await iframe.elementHandle()).contentFrame();
}

const tab = (scope, name, state) => scope.getByRole('tab', { name, ...state });
const button = (scope, name) => scope.getByRole('button', { name });
const untilSelected = (scope, name) => tab(scope, name, { selected: true }).waitFor();
const untilText = (locator, hasText) => locator.filter({ hasText }).waitFor();
const untilMinimized = (frame, isSmall) =>
  frame.waitForFunction(
    (wanted) => document.querySelector('tab-host').matches(':state(minimized)') === wanted,
    isSmall,
  );
const orderOf = (frame) => frame.locator('tab-host').evaluate((host) => host.order);

/** Waits for animations in the document and in each host, which would blur positions and colours. */
const untilStill = (frame) =>
  frame.waitForFunction(() =>
    [document, ...[...document.querySelectorAll('tab-host')].map((host) => host.shadowRoot)].every(
      (root) =>
        root
          .getAnimations()
          .every(
            ({ playState, effect }) =>
              playState !== 'running' || effect.getTiming().iterations === Infinity,
          ),
    ),
  );

async function assertAccessible(frame) {
  await untilStill(frame);
  if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(axe.source);
  const { violations } = await frame.evaluate(() =>
    window.axe.run({ iframes: false, resultTypes: ['violations'] }),
  );
  assert.deepEqual(
    violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    ),
    [],
  );
}

/** Drags a tab past the next, and waits for the new order. */
async function dragTab(frame, index) {
  const { mouse } = frame.page();
  const value = (await orderOf(frame))[index];
  const from = await frame.getByRole('tab').nth(index).boundingBox();
  const to = await frame
    .getByRole('tab')
    .nth(index + 1)
    .boundingBox();
  const y = from.y + from.height / 2;
  await mouse.move(from.x + from.width / 2, y);
  await mouse.down();
  await mouse.move(to.x + to.width * 0.6, y, { steps: 8 });
  await mouse.up();
  await frame.waitForFunction(
    ([moved, place]) => document.querySelector('tab-host').order[place] === moved,
    [value, index + 1],
  );
}

for (const [lookName, look] of Object.entries(LOOKS)) {
  describe(`demo on a ${lookName}`, () => {
    const example = (title, name, use) =>
      test(title, () => visit('', look, async (page) => use(await frameOf(page, name), page)));

    example('the journal lists what is attached and evicted', 'journal', async (app, page) => {
      assert.equal(await app.getByRole('tab').count(), 11);
      for (const item of await app.getByRole('tab').all()) {
        await item.click();
        await assertAccessible(app);
      }
      await app.getByLabel('A new idea').pressSequentially('Plant pears');
      await tab(app, 'Reading').click();
      await untilText(page.locator('#evicted'), 'Ideas');
      assert.equal(await page.locator('#edited').textContent(), 'Ideas');
      assert.deepEqual(await page.locator('.monitor li').allTextContents(), [
        'Today kept',
        'Entries kept',
        'Mood kept',
        'Habits kept',
        'Reading rotates',
      ]);
      await button(page, 'Next tab').click();
      await untilText(page.locator('.monitor .selected'), 'Ideas');
      assert.equal(await app.getByLabel('A new idea').inputValue(), 'Plant pears');
    });

    example('the journal saves its order and hidden tabs', 'journal', async (app, page) => {
      await dragTab(app, 0);
      await button(app, 'Edit tabs').click();
      await app.getByRole('checkbox', { name: 'Mood' }).uncheck();
      await assertAccessible(app);
      await button(app, 'Done').click();
      await page.reload();
      const tabs = (await frameOf(page, 'journal')).locator('tab-host');
      assert.deepEqual(await tabs.evaluate((host) => [host.order[0], host.hiddenTabs]), [
        'entries',
        ['mood'],
      ]);
    });

    example('the first example works by keyboard', 'start', async (app, page) => {
      await tab(app, 'About').click();
      await page.keyboard.press('End');
      assert.match(await app.getByText('Get the pan').innerText(), /very hot/);
      await assertAccessible(app);
    });

    example('the shop fills its cart and checks out', 'shop', async (app) => {
      await assertAccessible(app);
      await button(app, 'Quick add').click();
      await app.getByRole('menu').waitFor();
      await assertAccessible(app);
      await app.getByRole('menuitem', { name: 'Gift card' }).click();
      await tab(app, 'Saved').click();
      await button(app, 'Potted fern').click();
      await tab(app, 'Cart $65 3').click();
      await assertAccessible(app);
      await button(app, 'Check out').click();
      assert.match(await app.getByRole('dialog').innerText(), /comes to \$65/);
      await assertAccessible(app);
      await button(app, 'Place a pretend order').click();
      await tab(app, /^Cart$/).waitFor();
      await tab(app, 'Shop').click();
      await button(app, 'Quick add').click();
      await app.getByRole('menuitem', { name: 'Another mug' }).click();
      await tab(app, 'Cart $18 1').waitFor();
    });

    example(
      'the shop keeps one detail screen and hides the bar for another',
      'shop',
      async (app) => {
        await button(app, 'Desk lamp').click();
        await tab(app, 'Saved').click();
        await tab(app, 'Shop').click();
        await button(app, 'Add to cart for $64').click();
        await tab(app, 'Cart $82 2').waitFor();
        await assertAccessible(app);
        await tab(app, 'Shop').click();
        assert.ok(await button(app, 'Kitchen radio').isVisible());

        await tab(app, 'Orders').click();
        await button(app, 'Order 1042').click();
        await app.getByRole('tablist').waitFor({ state: 'hidden' });
        await assertAccessible(app);
        await button(app, 'Orders').click();
        await untilSelected(app, 'Orders');
      },
    );

    example('the gallery shows each set of pictures', 'gallery', async (app) => {
      for (const name of ['Day', 'Dusk', 'Night']) {
        await tab(app, name).click();
        assert.equal(await app.getByRole('tabpanel', { name }).count(), 1);
        await assertAccessible(app);
      }
    });

    example(
      'the gallery plays on through a switch and a small bar',
      'gallery',
      async (app, page) => {
        await button(app, 'Play').click();
        await tab(app, 'Day').click();
        await app.getByRole('heading', { name: 'Day' }).hover();
        await page.mouse.wheel(0, 250);
        await untilMinimized(app, true);
        await untilText(app.locator('time'), /[1-9]/);
        await button(app, 'Pause').click();
        await assertAccessible(app);
        await app.locator('.capsule').click();
        await untilMinimized(app, false);
        await tab(app, 'Dusk').click();
        await untilSelected(app, 'Dusk');
      },
    );

    example('a mouse swipes the gallery', 'gallery', async (app, { mouse }) => {
      const picture = app.locator('drawn-landscape[wide]').first();
      await picture.hover();
      const { x, y, width, height } = await picture.boundingBox();
      await mouse.move(x + width - 10, y + height / 2);
      await mouse.down();
      await mouse.move(x + 30, y + height / 2, { steps: 6 });
      await app.getByText('High sun').waitFor();
      await untilSelected(app, 'Dawn');
      await mouse.up();
      await untilSelected(app, 'Day');
    });

    example('the editor opens, edits and closes files', 'editor', async (app, page) => {
      await button(app, 'More').click();
      await app.getByRole('menu').waitFor();
      await assertAccessible(app);
      await app.locator('tab-item[value="birds.md"]').click();
      await untilSelected(app, 'birds.md');
      await button(app, 'New file').click();
      await app.getByLabel('Text of untitled-1.txt').pressSequentially('Hello');
      await untilSelected(app, 'untitled-1.txt edited');
      await assertAccessible(app);
      await tab(app, 'untitled-1.txt').locator('[part=close]').click();
      await button(app, 'Discard and close').click();
      await tab(app, 'birds.md', { selected: true }).click();
      await page.keyboard.press('Delete');
      await untilSelected(app, 'plan.md');
      assert.equal((await orderOf(app)).length, 8);
    });

    example('settings are one form, with links into it', 'settings', async (app, page) => {
      await assertAccessible(app);
      await app.getByRole('link', { name: 'quiet hours' }).click();
      await untilSelected(app, 'Alerts');
      await app.getByLabel('Quiet hours').check();
      await assertAccessible(app);
      await button(app, 'Save').click();
      await untilSelected(app, 'Devices');
      await page.keyboard.type('Laptop');
      await page.keyboard.press('Enter');
      assert.equal(await app.getByRole('status').textContent(), 'Saved 8 values for Laptop');
      await tab(app, 'Display').click();
      await untilText(page.locator('#settings .address'), 'section=display');
      await assertAccessible(app);
      await page.evaluate(() => history.back());
      await untilSelected(app, 'Devices');
      await page.getByRole('link', { name: 'deep link' }).click();
      await untilSelected(page, 'Privacy');
      await assertAccessible(page);
    });

    example('settings ask before unsaved changes are left', 'settings', async (app, page) => {
      const name = app.getByLabel('Display name');
      await name.fill('Ada');
      await tab(app, 'Privacy').click();
      await app.getByRole('dialog').waitFor();
      await assertAccessible(app);
      await button(app, 'Keep editing').click();
      await app.locator('[aria-busy]').waitFor({ state: 'detached' });
      await untilSelected(app, 'Profile');
      assert.equal(await name.inputValue(), 'Ada');

      await tab(app, 'Privacy').click();
      await button(app, 'Discard').click();
      await untilText(page.locator('#settings .address'), 'section=privacy');
      await tab(app, 'Profile').click();
      await untilSelected(app, 'Profile');
      assert.equal(await name.inputValue(), 'Guest');
    });

    example('the guide’s tabs follow its router', 'guide', async (app, page) => {
      const untilOn = async (name) => {
        await untilText(app.locator('[aria-current=page]'), name);
        await app.getByRole('heading', { name, exact: true }).waitFor();
      };
      await untilOn('Install');
      await assertAccessible(app);
      await app.getByRole('link', { name: 'write a schedule' }).click();
      await untilOn('Usage');
      await assertAccessible(app);
      await app.getByRole('link', { name: 'News' }).click();
      await untilOn('News');
      await untilText(page.locator('#guide .address'), 'guide/?page=news');
      await page.evaluate(() => history.back());
      await untilOn('Usage');
    });

    example('the guide’s code groups agree, remember and stick', 'guide', async (app) => {
      await tab(app, 'pnpm').first().click();
      await app.getByText('pnpm exec').waitFor();
      await app.getByRole('link', { name: 'Usage' }).click();
      await untilSelected(app, 'beds.js');
      await app.evaluate(() => scrollTo(0, 250));
      await app.waitForFunction(
        () => document.querySelector('[sticky] tab-item').getBoundingClientRect().top === 0,
      );
      await app.getByRole('link', { name: 'Install' }).click();
      await app.getByText('pnpm add').waitFor();
      await app.getByText('pnpm exec').waitFor();
    });

    test('the home page fits its width and is accessible', () =>
      visit('', look, async (page) => {
        await frameOf(page, 'journal');
        assert.equal(
          await page.evaluate(() => document.documentElement.scrollWidth),
          look.viewport.width,
        );
        await assertAccessible(page);
      }));
  });
}

describe('demo', () => {
  const desktop = LOOKS['desktop, light'];

  test('each viewer copies the file that runs', () =>
    visit('', { ...desktop, permissions: ['clipboard-read', 'clipboard-write'] }, async (page) => {
      async function assertCopies(name, file) {
        const viewer = page.locator(`[label="Source of the ${name} example"]`);
        await tab(viewer, file).click();
        await viewer.locator('.copy').click();
        const copied = await page.evaluate(() => navigator.clipboard.readText());
        assert.equal(copied, readFileSync(`demo/examples/${name}/${file}`, 'utf8'));
        return copied;
      }
      for (const name of EXAMPLES) {
        const markup = await assertCopies(name, 'markup.html');
        assert.ok(readFileSync(`site/examples/${name}/index.html`, 'utf8').includes(markup));
      }
      await assertCopies('shop', 'cart.js');
    }));

  test('the colour switch reaches the examples', () =>
    visit('', desktop, async (page) => {
      await button(page, 'Dark colours').click();
      for (const name of ['journal', 'settings']) {
        const app = await frameOf(page, name);
        await app.waitForFunction(() => getComputedStyle(document.body).colorScheme === 'dark');
        await assertAccessible(app);
      }
    }));

  test('the home page leads to the looks, whose switches work', () =>
    visit('', desktop, async (page) => {
      await page.getByRole('link', { name: 'Looks', exact: true }).click();
      await untilSelected(page, 'Week');
      await assertAccessible(page);
      const heightOfWeek = async () => (await tab(page, 'Week').boundingBox()).height;
      const medium = await heightOfWeek();
      for (const name of ['Large', 'Dark', 'Right to left']) await tab(page, name).click();
      assert.ok((await heightOfWeek()) > medium);
      await assertAccessible(page);
    }));

  test('journal content sets its badge, and pauses its film while away', () =>
    visit('examples/journal/', desktop, async (page) => {
      const untilPaused = (paused) =>
        page.waitForFunction((wanted) => document.querySelector('video').paused === wanted, paused);
      await tab(page, 'Photos').click();
      await button(page, 'Play the film').click();
      await untilPaused(false);
      await tab(page, 'Habits').click();
      await untilPaused(true);
      await page.getByLabel('Stretch').check();
      await untilSelected(page, 'Habits 2');
      await tab(page, 'Photos').click();
      await untilPaused(false);
    }));

  test('the film keeps its place when Photos is evicted', () =>
    visit('examples/journal/', desktop, async (page) => {
      await tab(page, 'Photos').click();
      await button(page, 'Play the film').click();
      await page.waitForFunction(() => document.querySelector('video').currentTime > 0);
      const video = await page.locator('video').elementHandle();
      for (const name of ['Entries', 'Mood', 'Habits', 'Reading']) await tab(page, name).click();
      const attached = await page.locator('tab-host').evaluate((host) => host.attached);
      assert.ok(!attached.includes('photos'));
      assert.ok(await video.evaluate((film) => film.paused));
      await tab(page, 'Photos').click();
      await page.waitForFunction((film) => film.isConnected && !film.paused, video);
    }));

  test('the editor puts the caret in a new file, and asks before closing it', () =>
    visit('examples/editor/', desktop, async (page) => {
      const text = page.getByLabel('Text of untitled-1.txt');
      const close = () => page.locator('[value="untitled-1.txt"] [part=close]').click();
      await button(page, 'New file').click();
      await page.keyboard.type('Hello');
      await close();
      await untilText(page.getByRole('dialog'), 'untitled-1.txt');
      await assertAccessible(page);
      await page.keyboard.press('Escape');
      assert.equal(await text.inputValue(), 'Hello');
      await close();
      await button(page, 'Discard and close').click();
      await untilSelected(page, 'plan.md');
      assert.equal(await text.count(), 0);
    }));

  test('a double tap on a product only opens it', () =>
    visit('examples/shop/', { ...LOOKS['phone, dark'], hasTouch: true }, async (page) => {
      const [row, add] = [button(page, 'Kitchen radio'), button(page, 'Add to cart for')];
      const rowBox = await row.boundingBox();
      await row.tap();
      const addBox = await add.boundingBox();
      await page.locator('#product .back').tap();
      // This point is on the row, and then on the button that takes the row's place.
      const top = Math.max(rowBox.y, addBox.y);
      const bottom = Math.min(rowBox.y + rowBox.height, addBox.y + addBox.height);
      assert.ok(top < bottom);
      const point = { x: addBox.x + addBox.width / 2, y: (top + bottom) / 2 };
      const session = await page.context().newCDPSession(page);
      // The timestamps make the taps a double tap however slow the machine is.
      const start = Date.now() / 1000 + 1;
      for (const [step, type] of ['touchStart', 'touchEnd', 'touchStart', 'touchEnd'].entries()) {
        const touchPoints = type === 'touchStart' ? [point] : [];
        await session.send('Input.dispatchTouchEvent', {
          type,
          touchPoints,
          timestamp: start + step * 0.06,
        });
      }
      // A double click on a screen that the user has seen counts twice. The cart began with one mug.
      await add.dblclick();
      assert.equal(await page.locator('[value=cart]').evaluate((item) => `${item.badge}`), '3');
    }));

  test('settings stop saying that they are saved at the next edit', () =>
    visit('examples/settings/?section=devices', desktop, async (page) => {
      await page.locator('[name=device]').fill('Laptop');
      await button(page, 'Save').click();
      await untilText(page.getByRole('status'), 'Saved');
      await page.locator('[name=device]').press('s');
      assert.equal(await page.getByRole('status').textContent(), 'One form, five panels');
    }));

  test('the mail says that an unknown address is not found', () =>
    visit('examples/mail/', desktop, async (page) => {
      for (const hash of ['#/sent/length', '#/sent/9', '#/sent/1/x', '#/constructor', '#sent']) {
        await page.evaluate((next) => (location.hash = next), hash);
        await page.getByRole('heading', { name: 'Not found' }).waitFor();
        await page.evaluate(() => (location.hash = '#/sent/1'));
        await page.getByRole('heading', { name: 'Re: The ladder' }).waitFor();
      }
    }));

  test('the mail returns to an open message, and then to its list', () =>
    visit('examples/mail/', LOOKS['phone, dark'], async (page) => {
      const inBar = (name) => page.locator('tab-item').getByRole('link', { name });
      const untilOn = (name) => page.getByRole('heading', { name }).waitFor();
      await page.getByRole('link', { name: 'The ladder' }).click();
      await untilOn('The ladder');
      await inBar('Sent').click();
      await untilOn('Sent');
      await assertAccessible(page);
      await inBar('Inbox').click();
      await untilOn('The ladder');
      await assertAccessible(page);
      await inBar('Inbox').click();
      await untilOn('Inbox');
    }));

  test('a finger swipes the gallery', () =>
    visit('examples/gallery/', { ...LOOKS['phone, dark'], hasTouch: true }, async (page) => {
      await untilSelected(page, 'Dawn');
      const session = await page.context().newCDPSession(page);
      const touch = (type, ...touchPoints) =>
        session.send('Input.dispatchTouchEvent', { type, touchPoints });
      await touch('touchStart', { x: 330, y: 300 });
      for (let x = 300; x > 50; x -= 30) await touch('touchMove', { x, y: 300 });
      await touch('touchEnd');
      assert.equal(await tab(page, 'Day', { selected: true }).getAttribute('value'), 'day');
    }));

  test('editor tabs drag, and a narrow window moves the settings bar', () =>
    visit('', desktop, async (page) => {
      const editor = await frameOf(page, 'editor');
      await button(editor, 'More').waitFor();
      await dragTab(editor, 1);
      assert.deepEqual((await orderOf(editor)).slice(0, 3), ['notes', 'seeds.csv', 'plan.md']);

      const sideBar = (await frameOf(page, 'settings')).locator('[aria-orientation=vertical]');
      await sideBar.waitFor();
      await page.locator('#settings').getByLabel('Window width').press('Home');
      await sideBar.waitFor({ state: 'detached' });
    }));

  test('the playground has a control for every attribute', () =>
    visit('', desktop, async (page) => {
      for (const [group, tag] of Object.entries({ host: 'tab-host', item: 'tab-item' })) {
        const controls = await page
          .locator(`fieldset[name=${group}] [name]`)
          .evaluateAll((elements) => elements.map(({ name }) => name));
        const attributes = await page.evaluate(
          (name) => customElements.get(name).observedAttributes,
          tag,
        );
        const missing = attributes.filter(
          (name) => !controls.includes(name) && name !== 'aria-label',
        );
        assert.deepEqual(missing, []);
      }
    }));

  test("the playground's fields don't overlap", () =>
    visit('', LOOKS['desktop, light'], async (page) => {
      await page.getByLabel('--tab-indicator-inset').waitFor();
      const spilling = await page
        .locator('.controls label:not(.checkbox)')
        .evaluateAll((labels) =>
          labels
            .filter((label) => label.scrollWidth > label.clientWidth)
            .map((label) => label.textContent),
        );
      assert.deepEqual(spilling, []);
    }));

  test("the capsule's panel shows its focus ring", () =>
    visit('examples/looks/', LOOKS['desktop, light'], async (page) => {
      await page.locator('#capsule').getByRole('tab', { name: 'Dawn' }).click();
      const { x, y } = await page.locator('#capsule .sample').boundingBox();
      const edgeColor = async () => {
        const clip = { x: Math.ceil(x), y: y + 60, width: 1, height: 1 };
        return [...PNG.sync.read(await page.screenshot({ clip })).data.subarray(0, 3)];
      };
      const ACCENT = [0x5a, 0x45, 0xe0];
      assert.notDeepEqual(await edgeColor(), ACCENT);
      await page.keyboard.press('Tab');
      assert.deepEqual(await edgeColor(), ACCENT);
    }));

  test('the playground drives its preview, markup and log', () =>
    visit('', desktop, async (page) => {
      const preview = page.locator('.preview');
      const control = (name) => page.locator(`.controls [name="${name}"]`);
      async function enter(name, text) {
        await control(name).fill(text);
        await control(name).press('Tab');
      }
      await control('placement').selectOption('bottom');
      await control('right-to-left').check();
      await control('closable').check();
      await enter('badge', '"><b>');
      assert.equal(await tab(preview, 'Inbox').getAttribute('badge'), '"><b>');
      assert.match(
        await page.locator('.result code').textContent(),
        /^<tab-host placement="bottom".* dir="rtl">/,
      );

      await tab(preview, 'Home').click();
      await page.keyboard.press('ArrowLeft');
      await untilText(page.locator('.events code'), /tab-change\s+value: 'inbox'/);
      await page.keyboard.press('Delete');
      await untilSelected(preview, 'Search');
      await assertAccessible(page);

      await enter('tabs', '5000');
      assert.equal(await preview.locator('tab-item').count(), 1000);
      await preview.locator('[value=search]').click();
      await page.keyboard.press('End');
      await untilText(preview.locator('p'), 'Tab 1000');
    }));

  test('markup copied from the playground keeps its language, look and icons', () =>
    visit('', { ...desktop, permissions: ['clipboard-read', 'clipboard-write'] }, async (page) => {
      const control = (name) => page.locator(`.controls [name="${name}"]`);
      await control('lang').selectOption('de');
      await control('data-look').selectOption('segmented');
      await control('customizable').check();
      await page.locator('#playground .copy').click();
      const copied = await page.evaluate(() => navigator.clipboard.readText());

      async function appearanceIn(scope) {
        await button(scope, 'Tabs bearbeiten').waitFor();
        return tab(scope, 'Home').evaluate((item) => ({
          height: item.offsetHeight,
          iconWidth: Math.round(item.querySelector('use').getBBox().width),
        }));
      }
      const shown = await appearanceIn(page.locator('.preview'));
      assert.ok(shown.iconWidth > 0);
      const pasted = await browser.newPage();
      await pasted.route('**/pasted.html', (route) =>
        route.fulfill({ contentType: 'text/html', body: `<!doctype html>${copied}` }),
      );
      await pasted.goto(`${server.url}/pasted.html`);
      assert.deepEqual(await appearanceIn(pasted), shown);
      await pasted.close();
    }));

  test('the playground shows a synced bar, links and an accessory', () =>
    visit('', desktop, async (page) => {
      const preview = page.locator('.preview .screen');
      const control = (name) => page.locator(`.controls [name="${name}"]`);
      await control('sync').fill('demo');
      await control('--tab-gap').fill('9px');
      await control('data-look').selectOption('segmented');
      await control('accessory').check();
      await preview.locator('[data-look=segmented][style="--tab-gap: 9px"]').waitFor();
      await preview.getByText('Now playing').waitFor();
      await tab(preview, 'Search').click();
      await untilSelected(page.locator('.twin'), 'Search');

      await control('sync').fill('');
      await control('navigation').check();
      await preview.getByRole('link', { name: 'Inbox' }).click();
      await untilText(preview.locator('[aria-current=page]'), 'Inbox');
      assert.match(await page.locator('.result code').textContent(), /<a href="#\/inbox">/);
      await assertAccessible(page);
    }));
});

describe('serve-demo', () => {
  function start(context, PORT) {
    const child = spawn(process.execPath, ['scripts/serve-demo.mjs'], {
      env: { ...process.env, PORT },
    });
    context.after(() => child.kill());
    return child;
  }
  const addressOf = async ({ stdout }) => `${await once(stdout, 'data')}`.match(/http:\S+/)[0];

  test('takes another port when the default is busy', async (context) => {
    const first = await addressOf(start(context, ''));
    const second = await addressOf(start(context, ''));
    assert.notEqual(second, first);
    assert.match(await (await fetch(second)).text(), /<title>tab-host/);
  });

  test('says so when PORT is busy or not a port', async (context) => {
    for (const port of [new URL(server.url).port, 'abc']) {
      const child = start(context, port);
      const [[message], [code]] = await Promise.all([
        once(child.stderr, 'data'),
        once(child, 'exit'),
      ]);
      assert.match(`${message}`, new RegExp(port));
      assert.equal(code, 1);
    }
  });
});
