import assert from 'node:assert/strict';
import { eventually } from '../../integration/support/browser.mjs';
import { panel, tab } from '../../integration/support/tabs.mjs';

/** Someone who uses an app in one browser window. */
export class Visitor {
  /** Whatever the console said, at any level, and each request for another server. */
  complaints = [];
  /** The documents that the browser has fetched since the visitor last opened one. */
  #loads = 0;
  #scripts = Promise.resolve();

  constructor(page, origin, isHydrated) {
    Object.assign(this, { page, origin, isHydrated });
    this.bar = page.getByRole('navigation', { name: 'Main' });
  }

  async watch() {
    this.page.on('console', (message) => this.complaints.push(message.text()));
    await this.page.route('**', async (route, request) => {
      if (new URL(request.url()).origin !== this.origin) {
        this.complaints.push(`Asked for ${request.url()}`);
        return route.abort();
      }
      if (request.isNavigationRequest()) this.#loads++;
      if (request.resourceType() === 'script') await this.#scripts;
      return route.continue();
    });
  }

  async open(path) {
    const runScripts = await this.openWithoutScripts(path);
    await runScripts();
  }

  /** Shows the server's page with its styles, and returns a function that lets the scripts in. */
  async openWithoutScripts(path) {
    let release;
    this.#scripts = new Promise((resolve) => (release = resolve));
    await this.page.goto(this.origin + path, { waitUntil: 'commit' });
    await this.page.waitForFunction(
      () =>
        document.readyState !== 'loading' &&
        [...document.querySelectorAll('link[rel=stylesheet]')].every((link) => link.sheet),
    );
    this.#loads = 0;
    return async () => {
      release();
      await this.page.waitForFunction(this.isHydrated);
      await this.bar.waitFor();
    };
  }

  async reload() {
    await this.page.reload();
    await this.page.waitForFunction(this.isHydrated);
    this.#loads = 0;
  }

  /** Waits for the bar's on-demand code, and for whatever a router does in the next frames. */
  async settle() {
    await this.page.evaluate(async () => {
      await document.querySelector('tab-host').updateComplete;
      for (let frames = 0; frames < 5; frames++) await new Promise(requestAnimationFrame);
    });
    // A view transition covers the bar, and Playwright scrolls the page to retry a covered click.
    await this.page.waitForFunction(() => !document.querySelector(':active-view-transition'));
  }

  /** A tab of the app's main bar. */
  linkTab(name) {
    return this.page.locator('tab-host[navigation] > tab-item', { hasText: name });
  }

  link(name) {
    return this.page.getByRole('link', { name, exact: true });
  }

  /** The field in a tab's panel, while that shows. */
  field(name) {
    return panel(this.page, name).getByRole('textbox', { name });
  }

  /** The address, which the router reached without loading a page. */
  async expectAddress(path) {
    await eventually(() => this.page.evaluate(() => location.href), this.origin + path);
    assert.equal(this.#loads, 0, 'The browser loaded a whole page.');
  }

  /** The one link tab that the host has selected, and that says so. */
  async expectCurrent(name) {
    const labels = (selector) => async () =>
      (await this.page.locator(selector).allTextContents()).map((text) => text.trim());
    await eventually(labels('tab-item > a[aria-current=page]'), [name]);
    await eventually(() => this.linkTab(name).evaluate((item) => item.selected), true);
  }

  /** The selected tab inside the page, with its panel's content. */
  async expectTab(name) {
    const selected = this.page.getByRole('tab', { selected: true });
    await tab(this.page, name).and(selected).waitFor();
    await panel(this.page, name).locator('textarea, h2').waitFor();
  }
}
