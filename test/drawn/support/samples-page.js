import { PNG } from 'pngjs';

export const VARIANTS = {
  light: '',
  dark: 'scheme=dark',
  'right to left': 'dir=rtl',
};

/** The samples that open something, and the button that opens it. */
export const OPENERS = {
  more: '[part=more-button]',
  action: '[slot=bar-action]',
  edit: '[part=edit-button]',
};

/** The page of samples, in one browser. */
export class SamplesPage {
  constructor(browser, origin) {
    this.browser = browser;
    this.origin = origin;
  }

  /** Calls an export of `page/measure.js` in the page. */
  call(name, ...args) {
    const url = `${this.origin}/test/drawn/page/measure.js`;
    // Firefox's WebDriver runs scripts in a sandbox, which can't import.
    const run = (source) => window.eval(source);
    return this.browser.evaluate(
      run,
      `import('${url}').then((module) => module.${name}(...${JSON.stringify(args)}))`,
    );
  }

  async open(query = '') {
    await this.browser.goto(`${this.origin}/test/drawn/page/?${query}`);
    await this.call('settle');
  }

  async click(sample, selector, text = '') {
    await this.browser.click(await this.call('pointAt', sample, selector, text));
    await this.call('settle');
  }

  async press(key) {
    await this.browser.press(key);
    await this.call('settle');
  }

  async #shootWithout(things) {
    await this.call('drawWithout', things);
    return PNG.sync.read(await this.browser.screenshot());
  }

  /** What the checks read: where things are, and screenshots with and without some of them. */
  async #capture(boxes) {
    const hasIndicators = boxes.some(({ selected }) => selected);
    return {
      boxes,
      noEllipsis: await this.#shootWithout('ellipsis'),
      noText: await this.#shootWithout('text'),
      noTabs: hasIndicators && (await this.#shootWithout('text tabs')),
      noIndicator: hasIndicators && (await this.#shootWithout('text tabs indicator')),
      whole: await this.#shootWithout(''),
    };
  }

  async captureBars() {
    return this.#capture(await this.call('measureBars'));
  }

  /** Opens a sample's menu or dialog with the mouse, and closes it again. */
  async captureOpen(sample) {
    await this.click(sample, OPENERS[sample]);
    const capture = await this.#capture(await this.call('measureOpen', sample));
    await this.press('Escape');
    return capture;
  }
}
