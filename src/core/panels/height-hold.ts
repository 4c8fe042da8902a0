import { windowOf } from '../../dom/listen.js';
import { afterPaint } from '../../dom/timing.js';

/**
 * Keeps a box's height while its content is replaced. If the page became short for a moment, the
 * browser would scroll it up.
 */
export class HeightHold {
  #box?: HTMLElement;
  #deadline?: Promise<unknown>;

  get isOn(): boolean {
    return !!this.#box;
  }

  begin(box: HTMLElement): void {
    const view = windowOf(box);
    this.#box = box;
    box.style.minHeight = `${box.offsetHeight}px`;
    // A framework fills a panel by the next frame. Let go after that, even if the panel is still
    // empty.
    const deadline = (this.#deadline = afterPaint(view).then(() => afterPaint(view)));
    void deadline.then(() => deadline === this.#deadline && this.end());
  }

  end(): void {
    if (this.#box) this.#box.style.minHeight = '';
    this.#box = this.#deadline = undefined;
  }
}
