import { deepEqual, equal, ok } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { describeExamples } from './manual-example.js';

describeExamples('tabs', {
  async Tabs(example) {
    await example.untilShown('Flatbread');
    await example.select('Method');
    await example.untilShown('Knead');
  },
  'The selected tab': (example) => example.untilShown('Two messages sent.'),
  async 'Listening for a change'(example) {
    await example.select('Week');
    equal(await example.frame.locator('output').textContent(), 'From day to week.');
  },
  async 'Disabled tabs'(example) {
    await example.tab('Cart').press('ArrowRight');
    await example.untilSelected('Help');
  },
  async Icons(example) {
    await example.select('Saved');
    const { width, height } = await example.tab('Saved').locator('svg').boundingBox();
    ok(width > 12 && width < 30 && Math.abs(width - height) < 8, `${width} × ${height}`);
  },
  async Badges(example) {
    for (const name of ['Inbox 3', 'Spam 99+', 'News new']) await example.select(name);
  },
  async 'Closable tabs'(example) {
    await example.part('close').click();
    await example.untilShown('Order twine.');
    await example.tab('todo.txt').press('Delete');
    await example.frame.getByText('No file is open.').waitFor();
    equal(await example.host.locator('section').count(), 1);
  },
  async Placement(example) {
    const bar = await example.part('bar').boundingBox();
    ok((await example.frame.getByText('Your name.').boundingBox()).x >= bar.x + bar.width);
  },
  async Alignment(example) {
    const bar = await example.part('bar').boundingBox();
    ok((await example.tab('Register').boundingBox()).width > bar.width * 0.45);
  },
  'The indicator': (example) =>
    example.until(
      () =>
        document.querySelector('tab-host').shadowRoot.querySelector('[part=indicator]')
          .offsetHeight > 30,
    ),
  Colour: (example) =>
    example.until(
      () => getComputedStyle(document.querySelector('tab-item')).color === 'rgb(0, 128, 128)',
    ),
  async Looks(example) {
    const [bar, host] = [await example.part('bar').boundingBox(), await example.host.boundingBox()];
    ok(bar.width < host.width / 2, 'the track is only as wide as its segments');
  },
  async 'Too many tabs'(example) {
    await example.button('More').click();
    const last = example.frame.getByText('Trash');
    await example.frame.getByRole('menu').waitFor();
    ok(await last.evaluate((item) => item.getBoundingClientRect().bottom <= innerHeight));
    await last.click();
    await example.untilSelected('Trash');
  },
  async Reordering(example) {
    await example.select('Photos');
    await example.page.keyboard.press('Shift+Home');
    await example.until(() => document.querySelector('tab-host').order[2] === 'Mood');
    deepEqual(await example.read('order'), ['Today', 'Photos', 'Mood']);
  },
  async 'The Edit dialog'(example) {
    await example.button('Edit tabs').click();
    await example.frame.getByRole('checkbox', { name: 'Sport' }).uncheck();
    await example.button('Done').click();
    await example.tab('Sport').waitFor({ state: 'hidden' });
  },
  async "Saving the user's choices"(example) {
    await example.select('Imperial');
    await example.frame.goto(example.frame.url());
    await example.untilSelected('Imperial');
  },
  async 'The tab in the URL'(example) {
    await example.select('Sent');
    await example.page.getByText('example.com/?box=sent').waitFor();
    await example.page.evaluate(() => history.back());
    await example.untilSelected('Inbox');
  },
  async 'Lazy panels'(example) {
    equal(await example.frame.getByText('Built when').count(), 0);
    await example.select('Details');
    await example.untilShown('Built when');
  },
});

test('the anatomy names only parts and slots that exist', () => {
  const picture = readFileSync('docs/images/anatomy.svg', 'utf8');
  const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
  const elements = modules.flatMap(({ declarations }) => declarations);
  for (const [kind, list] of Object.entries({ part: 'cssParts', slot: 'slots' })) {
    const real = elements
      .flatMap((each) => each[list] ?? [])
      .map(({ name }) => name || '(default)');
    const drawn = picture.match(new RegExp(`(?<=class="${kind}">)[^<]+`, 'g'));
    deepEqual(
      drawn.filter((name) => !real.includes(name)),
      [],
    );
  }
});
