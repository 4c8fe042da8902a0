import { Finger } from './finger.mjs';
import { Meter } from './meter.mjs';
import { Mouse } from './mouse.mjs';

/** One entrant's open page, and what a workload can do to it. */
export class Stage {
  /** Paths of everything that the page has fetched, itself apart. */
  fetched = new Set();
  #faults = [];
  #cdp;

  static async open(context, entrant, url) {
    const page = await context.newPage();
    const stage = new Stage(entrant, page, await context.newCDPSession(page));
    await stage.#load(url);
    return stage;
  }

  constructor(entrant, page, cdp) {
    this.entrant = entrant;
    this.page = page;
    this.meter = new Meter(page, cdp);
    this.mouse = new Mouse(cdp);
    this.finger = new Finger(cdp);
    this.#cdp = cdp;
  }

  async #load(url) {
    const { page } = this;
    await page.route(
      ({ origin }) => origin !== url.origin,
      (route) => {
        this.#faults.push(`was stopped from fetching ${route.request().url()}`);
        return route.abort();
      },
    );
    page.on('pageerror', (error) => this.#faults.push(`threw ${error}`));
    page.on('response', (response) => {
      const { origin, pathname } = new URL(response.url());
      if (origin !== url.origin || pathname === url.pathname) return;
      if (response.ok()) this.fetched.add(pathname);
      else this.#faults.push(`got ${response.status()} for ${pathname}`);
    });
    await page.goto(url.href);
    await this.meter.start();
  }

  /** Measures `action(argument)` in the page. Handing the two over is no part of the cost. */
  async measureScript(action, argument) {
    await this.page.evaluate(
      `void (window.act = (${action}).bind(null, ${JSON.stringify(argument)}))`,
    );
    await this.meter.rest();
    // In a task of its own, or Chromium would book the script as debugger time.
    return this.meter.measure(() =>
      this.#cdp.send('Runtime.evaluate', { expression: 'setTimeout(act)' }),
    );
  }

  /** Puts markup on the stage, unmeasured. */
  async show(markup) {
    await this.page.evaluate(fillStage, markup);
    await this.meter.rest();
  }

  /** Rests the mouse on a tab, with the bar scrolled so that the tab is two off centre. */
  async hover(index) {
    const point = await this.page.evaluate(
      ([selector, index]) => {
        const tabs = document.querySelectorAll(selector);
        const options = { behavior: 'instant', block: 'nearest', inline: 'center' };
        tabs[Math.max(0, index - 2)].scrollIntoView(options);
        const { x, y, width, height } = tabs[index].getBoundingClientRect();
        return { x: x + width / 2, y: y + height / 2 };
      },
      [this.entrant.tabSelector, index],
    );
    await this.mouse.moveTo(point);
    await this.meter.rest();
    return point;
  }

  /** Throws unless the page has had no fault, has `count` tabs and shows only `panel`, or those. */
  async expect({ count, panel }) {
    const { tabs, shown } = await this.page.evaluate((selector) => {
      const isShown = (element) =>
        element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
        element.getBoundingClientRect().height > 0;
      const panels = [...document.querySelectorAll('[data-panel]')];
      return {
        tabs: [...document.querySelectorAll(selector)].filter(
          (tab) => tab.matches(':defined') && isShown(tab),
        ).length,
        shown: panels.filter(isShown).map(({ dataset }) => dataset.panel),
      };
    }, this.entrant.tabSelector);
    const faults = [...this.#faults];
    if (tabs !== count) faults.push(`shows ${tabs} tabs, not ${count}`);
    if (String(shown) !== String(panel)) faults.push(`shows panels [${shown}], not [${panel}]`);
    if (faults.length) throw new Error(`${this.entrant.name} ${faults.join(', and ')}.`);
  }

  /** The DOM `nodes` and `jsEventListeners` that survive garbage collection, in the document or not. */
  async countLive() {
    await this.#cdp.send('HeapProfiler.collectGarbage');
    return this.#cdp.send('Memory.getDOMCounters');
  }

  close() {
    return this.page.context().close();
  }
}

/** Runs in the page. Unlike `innerHTML`, it upgrades all before it connects any, as Vaadin needs. */
export function fillStage(markup) {
  const fragment = document.createRange().createContextualFragment(markup);
  document.getElementById('stage').replaceChildren(fragment);
}
