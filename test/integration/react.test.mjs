import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { documentOf, eventually, moduleScript, useBrowser } from './support/browser.mjs';
import { bundle, REACT_VERSIONS } from './support/bundle.mjs';
import { expectSelected, orderOnScreen, tab } from './support/tabs.mjs';

const visit = useBrowser();

for (const [version, alias] of Object.entries(REACT_VERSIONS)) {
  const script = moduleScript(`/project/${await bundle(['react/cases.tsx'], { alias })}/cases.js`);
  const check = (name, steps) =>
    test(name, () => visit({ html: documentOf('<div id="app"></div>', script) }, steps));
  /** Renders with `props`, and waits for React to commit them. */
  async function show(page, props, { listens = false } = {}) {
    const id = `render-${Math.random()}`;
    await page.evaluate(
      ([props, listens]) => {
        window.heard ??= [];
        const onTabChange = ({ detail }) => window.heard.push(detail.value);
        window.show({ ...props, onTabChange: listens ? onTabChange : undefined });
      },
      [{ ...props, id }, listens],
    );
    await page.locator(`[id="${id}"]`).waitFor({ state: 'attached' });
  }
  const widths = (page) => page.evaluate(() => window.widths);
  const heard = (page) => page.evaluate(() => window.heard);

  describe(version, () => {
    check('content mounts on first selection, at its real width', async (page) => {
      await show(page, {});
      await eventually(() => widths(page), { A: 500 });
      await tab(page, 'C').click();
      await eventually(() => widths(page), { A: 500, C: 500 });
    });

    check('the first panel is filled in the task that renders the host', async (page) => {
      const seen = await page.evaluate(async () => {
        window.show({});
        await new Promise((resolve) =>
          new MutationObserver(resolve).observe(document.body, { childList: true, subtree: true }),
        );
        // Only microtasks run meanwhile, so the browser can't have painted.
        for (let turn = 0; turn < 100; turn++) await null;
        return window.widths;
      });
      assert.deepEqual(seen, { A: 500 });
    });

    check('a saved tab wins, and the stated one is never mounted', async (page) => {
      await page.evaluate(() => {
        localStorage['tab-host:k'] = '{"version":1,"value":"C","order":[],"hidden":[]}';
      });
      await show(page, { persist: 'k', defaultValue: 'A' }, { listens: true });
      await expectSelected(page, 'C');
      assert.deepEqual(await widths(page), { C: 500 });
      assert.deepEqual(await heard(page), ['C']);
    });

    check("a controlled host undoes a change that isn't taken up", async (page) => {
      await show(page, { value: 'B' }, { listens: true });
      await tab(page, 'C').click();
      await expectSelected(page, 'B');
      assert.deepEqual(await heard(page), ['C']);
    });

    check('a change that is taken up in a transition is never undone', async (page) => {
      await page.evaluate(() => window.showInTransition());
      await expectSelected(page, 'A');
      await tab(page, 'A').evaluate((item) => {
        window.states = [];
        new MutationObserver(() => window.states.push(item.ariaSelected)).observe(item, {
          attributeFilter: ['aria-selected'],
        });
      });
      await tab(page, 'B').click();
      await page.locator('tab-host#B').waitFor();
      await expectSelected(page, 'B');
      assert.deepEqual(await page.evaluate(() => window.states), ['false']);
    });

    check('a controlled host falls back once from a hidden tab', async (page) => {
      await show(page, { value: 'A' }, { listens: true });
      await show(page, { value: 'A', hiddenItem: 'A' }, { listens: true });
      await expectSelected(page, 'B');
      await show(page, { value: 'A', hiddenItem: 'A' }, { listens: true });
      assert.deepEqual(await heard(page), ['B']);
    });

    check("defaultValue, and value with no listener, leave the user's choice", async (page) => {
      await show(page, { defaultValue: 'B' }, { listens: true });
      await expectSelected(page, 'B');
      await tab(page, 'C').click();
      await show(page, { defaultValue: 'A' }, { listens: true });
      await expectSelected(page, 'C');

      await show(page, { value: 'A' });
      await expectSelected(page, 'A');
      await tab(page, 'B').click();
      await show(page, { value: 'A' });
      await expectSelected(page, 'B');
    });

    check('lists and labels apply when their content changes', async (page) => {
      const props = { reorderable: true, customizable: true, labels: { edit: 'Ändern' } };
      await show(page, { ...props, order: ['C', 'B', 'A'], hiddenTabs: ['B'] });
      await eventually(() => orderOnScreen(page), ['C', 'A']);
      await page.getByRole('button', { name: 'Ändern' }).waitFor();
      await tab(page, 'C').press('Shift+ArrowRight');
      await eventually(() => orderOnScreen(page), ['A', 'C']);

      await show(page, { ...props, order: ['C', 'B', 'A'], labels: undefined });
      await page.getByRole('button', { name: 'Edit tabs' }).waitFor();
      await eventually(
        async () => (await orderOnScreen(page)).filter((name) => name !== 'B'),
        ['A', 'C'],
      );
      await tab(page, 'B').waitFor();
    });

    check(
      'a preloaded panel mounts unasked, and all do for print before any microtask',
      async (page) => {
        await show(page, { preloaded: 'B', print: 'all' });
        await eventually(() => page.locator('p').allTextContents(), ['A', 'B']);
        await page.locator('tab-host').evaluate((host) => host.updateComplete);
        const printed = await page.evaluate(() => {
          window.dispatchEvent(new Event('beforeprint'));
          const seen = [...document.querySelectorAll('p')].filter((each) => each.checkVisibility());
          window.dispatchEvent(new Event('afterprint'));
          return seen.map((each) => each.textContent);
        });
        assert.deepEqual(printed, ['A', 'B', 'C']);
        await eventually(() => page.locator('p').allTextContents(), ['A', 'B']);
      },
    );

    check("a swipe's neighbour is filled while the finger is down", async (page) => {
      await show(page, { swipe: true });
      await page.locator('tab-host').evaluate((host) => host.updateComplete);
      const { y } = await page.locator('p').boundingBox();
      const input = await page.context().newCDPSession(page);
      for (const x of [400, 370, 340, 300]) {
        const type = x === 400 ? 'touchStart' : 'touchMove';
        await input.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y: y + 5 }] });
      }
      await eventually(() => widths(page), { A: 500, B: 500 });
      assert.equal(await page.evaluate(() => window.ref.current.value), 'A');
    });

    check('the ref is the element, and props come and go', async (page) => {
      const read = () =>
        page.evaluate(() => {
          const { className, maxPanels, placement, swipe, hidden, ariaBusy } = window.ref.current;
          return [className, maxPanels, placement, swipe, hidden, ariaBusy];
        });
      const props = { className: 'a', maxPanels: Infinity, placement: 'end', 'aria-busy': true };
      await show(page, { ...props, swipe: true, hidden: true });
      assert.deepEqual(await read(), ['a', Infinity, 'end', true, true, 'true']);
      await show(page, { swipe: false, hidden: false });
      assert.deepEqual(await read(), ['', 5, 'top', false, false, null]);
    });
  });
}
