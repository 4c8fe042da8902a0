import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { frames, sleep } from './wait.js';

const isChromium = navigator.userAgent.includes('Chrome/');

export const devtools = (method, params) => executeServerCommand('devtools', { method, params });

/** Only Chromium's driver can pan by touch, emulate media or pixel ratios, and collect garbage. */
export const itWithDevtools = isChromium ? it : it.skip;

/** WebKit's driver presses the middle button but releases the left one. */
export const itWithMiddleButton =
  isChromium || navigator.userAgent.includes('Firefox/') ? it : it.skip;

/** A point in `element`, by fractions of its size, in the top page's coordinates. */
export function pointIn(element, x = 0.5, y = 0.5) {
  const box = element.getBoundingClientRect();
  const frame = element.ownerDocument.defaultView.frameElement?.getBoundingClientRect();
  return [
    Math.round(box.left + box.width * x + (frame?.left ?? 0)),
    Math.round(box.top + box.height * y + (frame?.top ?? 0)),
  ];
}

const pointOf = (target) => (Array.isArray(target) ? target : pointIn(target));

const stepsBetween = (from, to, count = 4) =>
  Array.from({ length: count }, (_, step) =>
    from.map((start, axis) => Math.round(start + ((to[axis] - start) * (step + 1)) / count)),
  );

let position = [0, 0];

export const mouse = {
  async move(target) {
    await sendMouse({ type: 'move', position: (position = pointOf(target)) });
  },
  async down(target, button = 'left') {
    await mouse.move(target);
    await sendMouse({ type: 'down', button });
  },
  async glide(target) {
    for (const point of stepsBetween(position, pointOf(target))) await mouse.move(point);
    await frames(2);
  },
  up: (button = 'left') => sendMouse({ type: 'up', button }),
  async click(target, button = 'left') {
    await sendMouse({ type: 'click', position: (position = pointOf(target)), button });
  },
  /** Clicks in one place, fast enough to count as a run, with frames drawn in between. */
  async clicks(target, count) {
    const [x, y] = pointOf(target);
    await mouse.move([x, y]);
    for (let clickCount = 1; clickCount <= count; clickCount++) {
      // Chromium takes its driver's word for the count; the others go by the clock.
      for (const type of isChromium ? ['mousePressed', 'mouseReleased'] : []) {
        await devtools('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount });
      }
      if (!isChromium) await mouse.click([x, y]);
      await sleep(100);
      await frames();
    }
  },
  async drag(from, to) {
    const end = pointOf(to);
    await mouse.down(from);
    await mouse.glide(end);
    await mouse.up();
  },
};

/** Touches carry their own clock, so that a slow machine can't turn a swipe into a long press. */
let timestamp = 0;

function touch(type, ...points) {
  timestamp += 0.016;
  const touchPoints = points.map(([x, y]) => ({ x, y }));
  return devtools('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
}

export const finger = {
  async down(target) {
    timestamp = Date.now() / 1000;
    await touch('touchStart', (position = pointOf(target)));
  },
  async glide(target) {
    for (const point of stepsBetween(position, pointOf(target), 8)) {
      await touch('touchMove', (position = point));
    }
  },
  up: () => touch('touchEnd'),
  cancel: () => touch('touchCancel'),
  async hold(target) {
    await finger.down(target);
    await sleep(500);
    timestamp = Date.now() / 1000;
  },
  async swipe(from, to) {
    const end = pointOf(to);
    await finger.down(from);
    await finger.glide(end);
    // Resting before the lift leaves no fling to swallow the next touch.
    timestamp += 0.1;
    await finger.up();
    await frames();
  },
};

/** A finger made of plain events, which works in every engine and keeps a clock of its own. */
export class ScriptedFinger {
  #target;
  #point;
  #time = 0;

  constructor(target) {
    const { left, top } = target.getBoundingClientRect();
    this.#target = target;
    this.#point = { identifier: 1, clientX: left, clientY: top };
    this.#send('touchstart');
  }

  /** Moves sideways, in eight steps over `ms`. */
  async move(distance, ms = 2000) {
    for (let step = 0; step < 8; step++) {
      this.#time += ms / 8;
      this.#point = { ...this.#point, clientX: this.#point.clientX + distance / 8 };
      this.#send('touchmove');
    }
    await frames(2);
    return this;
  }

  up = () => this.#send('touchend', []);

  cancel = () => this.#send('touchcancel', []);

  #send(type, touches = [this.#point]) {
    const event = new Event(type, { bubbles: true, cancelable: true, composed: true });
    Object.defineProperty(event, 'timeStamp', { value: this.#time });
    this.#target.dispatchEvent(Object.assign(event, { touches, changedTouches: [this.#point] }));
  }
}

/** Presses each key in turn. `Shift+End` holds Shift. */
export async function press(...keys) {
  for (const key of keys) {
    const [main, modifier] = key.split('+').reverse();
    if (modifier) await executeServerCommand('chord', [modifier, main]);
    else await sendKeys({ press: main });
  }
}

export const type = (text) => sendKeys({ type: text });

const undo = [];

/** Each of these lasts until the end of the test. */
export const emulate = {
  async touch() {
    await devtools('Emulation.setTouchEmulationEnabled', { enabled: true });
    undo.push(() => devtools('Emulation.setTouchEmulationEnabled', { enabled: false }));
  },
  async media(name, value) {
    await devtools('Emulation.setEmulatedMedia', { features: [{ name, value }] });
    undo.push(() => devtools('Emulation.setEmulatedMedia', { features: [] }));
  },
  async screen(changes) {
    const usual = { width: 800, height: 600, deviceScaleFactor: 1, mobile: false };
    await devtools('Emulation.setDeviceMetricsOverride', { ...usual, ...changes });
    undo.push(() => devtools('Emulation.setDeviceMetricsOverride', usual));
    await frames();
  },
};

afterEach(async () => {
  for (const step of undo.splice(0)) await step();
});
