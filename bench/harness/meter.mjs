import { setTimeout as sleep } from 'node:timers/promises';

/** Most actions end within this, and so are measured with no look at the page in between. */
const UNDISTURBED_MS = 750;
const QUIET_WINDOW_MS = 100;
/** Taking a reading costs the page up to about half of this. */
const QUIET_WORK_MS = 1;
const GIVE_UP_MS = 180_000;

const combine = (a, b, sign) =>
  Object.fromEntries(Object.keys(a).map((part) => [part, a[part] + sign * b[part]]));

export const between = (start, end) => combine(end, start, -1);

/** The work from each reading to the next. */
export const stepsOf = (readings) =>
  readings.slice(1).map((reading, index) => between(readings[index], reading));

const isQuiet = ({ total, script, style, layout }) =>
  total < QUIET_WORK_MS && script + style + layout === 0;

/** Runs in the page. Animations on the compositor leave the main thread quiet until they end. */
function isAnimating() {
  const roots = [document];
  for (const root of roots) {
    if (root.getAnimations().some(({ playState }) => playState === 'running')) return true;
    for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) roots.push(shadowRoot);
  }
  return false;
}

/** Measures a page's main-thread CPU time. Waiting happens in Node, at no cost to the page. */
export class Meter {
  #page;
  #cdp;

  constructor(page, cdp) {
    this.#page = page;
    this.#cdp = cdp;
  }

  /** Thread ticks stand still while another process has the core. */
  start() {
    return this.#cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  }

  /** Milliseconds of work so far. */
  async read() {
    const { metrics } = await this.#cdp.send('Performance.getMetrics');
    const [total, script, style, layout] = ['Task', 'Script', 'RecalcStyle', 'Layout'].map(
      (kind) => 1000 * metrics.find(({ name }) => name === `${kind}Duration`).value,
    );
    return { total, script, style, layout, other: total - script - style - layout };
  }

  /** The work from `act` until the page is at rest. */
  async measure(act) {
    const start = await this.read();
    await act();
    await sleep(UNDISTURBED_MS);
    return between(start, await this.rest());
  }

  /** The work from a navigation until the page is at rest. A new document counts from zero. */
  async measureLoad(url) {
    await this.#page.goto(url);
    await sleep(UNDISTURBED_MS);
    return this.rest();
  }

  /** Waits for rest. Returns the reading from when it began, less the searches for animations. */
  async rest() {
    const deadline = Date.now() + GIVE_UP_MS;
    const searches = [];
    let reading = await this.read();
    while (Date.now() < deadline) {
      await sleep(QUIET_WINDOW_MS);
      const next = await this.read();
      if (!isQuiet(between(reading, next))) {
        reading = next;
      } else if (await this.#page.evaluate(isAnimating)) {
        reading = await this.read();
        searches.push(between(next, reading));
      } else {
        return searches.reduce((sum, search) => combine(sum, search, -1), reading);
      }
    }
    throw new Error(`${this.#page.url()} didn't come to rest in ${GIVE_UP_MS / 1000} s.`);
  }
}
