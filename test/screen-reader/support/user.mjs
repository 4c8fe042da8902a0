import { until } from './until.mjs';

/** Orca ends phrases with full stops that vary with the voice, so only the words are compared. */
const wordsOf = (utterances) =>
  utterances
    .join(' ')
    .replace(/\.(?=\s|$)/g, '')
    .replace(/\s+/g, ' ')
    .trim();

const matches = (speech, expected) =>
  typeof expected === 'string' ? speech.includes(expected) : expected.test(speech);

/** Someone at the keyboard, listening to Orca. */
export class User {
  #desktop;
  #utterances;
  #site;
  /** Each action on this page, and how many utterances came before it. */
  #steps = [];

  constructor(desktop, utterances, site) {
    this.#desktop = desktop;
    this.#utterances = utterances;
    this.#site = site;
  }

  /** All that was said since the last action. */
  get speech() {
    return wordsOf(this.#utterances().slice(this.#steps.at(-1)?.from));
  }

  get transcript() {
    const all = this.#utterances();
    return this.#steps
      .map(({ action, from }, index) => {
        return `${action}: ${wordsOf(all.slice(from, this.#steps[index + 1]?.from))}`;
      })
      .filter((line) => !line.startsWith('open: ') || this.#steps.length === 1);
  }

  /** Loads a page that holds `body`, and leaves focus on the button before it, in browse mode. */
  async open(body) {
    // Orca can miss a browser that is still starting. A scenario's own steps get no second try.
    await this.#load(body).catch(() => this.#load(body));
  }

  async #load(body) {
    // Orca reports a finished load only in browse mode, which a button brings back. After its own
    // arrow keys it ignores changes of focus until another key is pressed.
    await this.script(`
      document.querySelector('tab-host')?.removeAttribute('customizable');
      addEventListener('keydown', () => {
        const button = document.createElement('button');
        button.append('Leave');
        document.body.append(button);
        button.focus();
      }, { once: true, capture: true });
    `);
    await this.press('F2', 'Leave push button');
    this.#steps = [];
    this.#note('open');
    await this.#site.show(body);
    await this.hear(`Finished loading ${this.#site.title}`);
    await this.waitFor('isAtRest()');
    await this.#site.evaluate(`document.querySelector('#start').focus()`);
    await this.hear('Start push button');
  }

  /** Presses a key, by its X name, and waits for each of `expected`. Resolves to the speech. */
  async press(key, ...expected) {
    this.#note(key);
    await this.#desktop.run('xdotool', ['key', key]);
    return this.hear(...expected);
  }

  /** Turns the mouse wheel down, in the middle of the screen. */
  async scrollDown() {
    this.#note('wheel');
    await this.#desktop.run('xdotool', ['mousemove', '550', '400', 'click', '--repeat', '3', '5']);
  }

  whereAmI(...expected) {
    return this.press('KP_Enter', ...expected);
  }

  async hear(...expected) {
    for (const each of expected) {
      await until(
        () => matches(this.speech, each),
        () => `Orca didn't say: ${each}`,
      );
    }
    return this.speech;
  }

  /** Runs an expression in the page, as the page's own script would. */
  script(expression) {
    return this.#site.evaluate(expression);
  }

  async waitFor(expression) {
    await until(
      () => this.script(`Boolean(${expression})`),
      () => `This never held: ${expression}`,
    );
  }

  #note(action) {
    this.#steps.push({ action, from: this.#utterances().length });
  }
}
