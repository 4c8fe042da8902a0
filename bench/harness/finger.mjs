/** Real touch input, with one finger. */
export class Finger {
  #cdp;

  constructor(cdp) {
    this.#cdp = cdp;
  }

  press(point) {
    return this.#send('touchStart', [point]);
  }

  moveTo(point) {
    return this.#send('touchMove', [point]);
  }

  lift() {
    return this.#send('touchEnd', []);
  }

  #send(type, touchPoints) {
    return this.#cdp.send('Input.dispatchTouchEvent', { type, touchPoints });
  }
}
