import assert from 'node:assert/strict';

/** Runs in the page: the text or field of each tab and panel that shows, and where it is. */
function measure() {
  const shown = [...document.querySelectorAll('tab-item, textarea, h1')].filter((element) =>
    element.checkVisibility({ visibilityProperty: true, opacityProperty: true }),
  );
  return shown.map((element) => {
    const words = document.createTreeWalker(element, NodeFilter.SHOW_TEXT, (node) =>
      node.data.trim() ? NodeFilter.FILTER_ACCEPT : NodeFilter.FILTER_SKIP,
    );
    const text = words.nextNode();
    const range = new Range();
    range.selectNode(text ?? element);
    const { left, top, right, bottom } = range.getBoundingClientRect();
    return {
      name: text?.data.trim() ?? `${element.ariaLabel} field`,
      edges: [left, top, right, bottom],
    };
  });
}

const PAGES = {
  '/guide/print': { marked: ['Guide'], content: ['The whole guide'] },
  '/account?tab=Team': {
    marked: ['Account', 'Team'],
    content: ['Profile', 'Team', 'Billing', 'Team field'],
  },
};

/** The server's HTML with `cloak.css`, while every script is still on its way. */
export function beforeTheScript(check) {
  for (const [path, { marked, content }] of Object.entries(PAGES)) {
    check(`${path} is drawn before its script, and nothing then moves`, async (me, page) => {
      const runScripts = await me.openWithoutScripts(path);
      assert.equal(await page.locator('tab-host:defined').count(), 0);
      const marks = await page.locator('tab-item[data-selected]').allTextContents();
      assert.deepEqual(
        marks.map((text) => text.trim()),
        marked,
      );
      const before = await page.evaluate(measure);
      await runScripts();
      await me.expectCurrent(marked[0]);
      const after = await page.evaluate(measure);

      for (const shown of [before, after]) {
        assert.deepEqual(
          shown.map(({ name }) => name),
          ['Home', 'Account', 'Guide', ...content],
        );
      }
      for (const [index, { name, edges }] of before.entries()) {
        const moves = edges.map((edge, side) => after[index].edges[side] - edge);
        assert.ok(
          moves.every((move) => Math.abs(move) <= 1),
          `${name} moved by ${moves}.`,
        );
      }
    });
  }

  check('a link tab works before the script', async (me, page) => {
    const runScripts = await me.openWithoutScripts('/');
    await me.link('Account').click();
    await page.getByRole('textbox', { name: 'Profile' }).pressSequentially('Dear Ada');
    await runScripts();
    await me.expectCurrent('Account');
    assert.equal(await me.field('Profile').inputValue(), 'Dear Ada');
  });
}
