/** Real mouse input. Playwright's own mouse runs script in the page during a drag. */
export class Mouse {
  #cdp;
  #point = { x: 0, y: 0 };
  #buttons = 0;

  constructor(cdp) {
    this.#cdp = cdp;
  }

  moveTo(point) {
    this.#point = point;
    return this.#send('mouseMoved', { button: this.#buttons ? 'left' : 'none' });
  }

  press() {
    this.#buttons = 1;
    return this.#send('mousePressed', { button: 'left', clickCount: 1 });
  }

  release() {
    this.#buttons = 0;
    return this.#send('mouseReleased', { button: 'left', clickCount: 1 });
  }

  async click() {
    await this.press();
    await this.release();
  }

  #send(type, details) {
    const event = { type, ...this.#point, buttons: this.#buttons, ...details };
    return this.#cdp.send('Input.dispatchMouseEvent', event);
  }
}
