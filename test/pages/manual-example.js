import { deepEqual } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, test } from 'node:test';
import { open } from './open-page.js';

/** One running example in the built manual, as a reader uses it. */
class Example {
  constructor(frame) {
    this.frame = frame;
    this.page = frame.page();
    this.host = frame.locator('tab-host').first();
  }

  tab = (name, state) => this.frame.getByRole('tab', { name, ...state }).first();
  button = (name) => this.frame.getByRole('button', { name });
  part = (name) => this.frame.locator(`[part=${name}]`).first();
  read = (property) => this.host.evaluate((host, key) => host[key], property);
  until = (isMet, argument) => this.frame.waitForFunction(isMet, argument);
  untilSelected = (name) => this.tab(name, { selected: true }).waitFor();
  untilShown = (text) => this.frame.getByRole('tabpanel').getByText(text).waitFor();

  style = (locator, property) =>
    locator.evaluate((element, key) => getComputedStyle(element)[key], property);

  async select(name) {
    await this.tab(name).click();
    await this.untilSelected(name);
  }

  /** Turns the mouse wheel over the middle of the frame. */
  async wheel(distance) {
    const { x, y, width, height } = await (await this.frame.frameElement()).boundingBox();
    await this.page.mouse.move(x + width / 2, y + height / 2);
    await this.page.mouse.wheel(0, distance);
  }
}

/**
 * Tests the examples on one page of the built manual. `checks` has a function for each heading that
 * has an example, in the page's order, or `null` for an example that another test covers.
 */
export function describeExamples(name, checks, options) {
  describe(`the examples in docs/${name}.md`, () => {
    const path = `site/manual/${name}.html`;
    let page, problems;
    before(async () => {
      ({ page, problems } = await open('', options));
      page.setDefaultTimeout(15_000);
      await page.goto(page.url() + path);
    });
    after(() => page.close());

    test('each have a check', () => {
      const sections = readFileSync(path, 'utf8').split(/<h[1-3] id="[^"]*">/);
      const headings = sections.flatMap((html) =>
        [...html.matchAll(/<figure>/g)].map(() => html.split('<')[0]),
      );
      deepEqual(headings, Object.keys(checks));
    });

    Object.entries(checks).forEach(([heading, check], index) => {
      if (!check) return;
      test(heading, async () => {
        const iframe = page.locator('figure iframe').nth(index);
        await iframe.scrollIntoViewIfNeeded();
        await iframe
          .contentFrame()
          .locator('[aria-selected=true], [value=none] [role=tab], [aria-current]')
          .first()
          .waitFor();
        await check(new Example(await (await iframe.elementHandle()).contentFrame()));
        deepEqual(problems.splice(0), []);
      });
    });
  });
}
