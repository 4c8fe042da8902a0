import { warn } from '../dom/warn.js';

/** For each `tab-select` event, the promises that the page passed to `waitUntil()`. */
const holds = new WeakMap<Event, { host: Element; answers: unknown[] }>();

/**
 * Dispatches `event`. Returns the promises to wait for, or `undefined` if the page cancelled it.
 */
export function ask(host: Element, event: Event): unknown[] | undefined {
  const answers: unknown[] = [];
  holds.set(event, { host, answers });
  return host.dispatchEvent(event) ? answers : undefined;
}

export function hold(event: Event, answer: unknown): void {
  const asked = holds.get(event);
  if (!asked) return;
  if (!event.eventPhase) warn(asked.host, 'waitUntil() came too late. Call it before any await.');
  else if (typeof answer === 'function')
    warn(asked.host, 'waitUntil() takes a promise, not a function.');
  else asked.answers.push(answer);
}
