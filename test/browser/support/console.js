import { expect } from '@open-wc/testing';

const messages = [];

/** Collects a window's warnings and errors. A test that leaves any untaken fails. */
export function watchConsole(view) {
  for (const level of ['warn', 'error']) {
    view.console[level] = (text) => messages.push(`${level}: ${text}`.replaceAll('%%', '%'));
  }
  view.addEventListener('error', (event) => messages.push(`uncaught: ${event.message}`));
  view.addEventListener('unhandledrejection', (event) =>
    messages.push(`rejected: ${event.reason}`),
  );
}

export const takeMessages = () => messages.splice(0);

export const hasMessages = () => messages.length > 0;

export function expectOneMessage(...parts) {
  const taken = takeMessages();
  expect(taken, taken.join('\n')).to.have.length(1);
  for (const part of parts) expect(taken[0]).to.include(part);
}

watchConsole(window);
// For pages in iframes, which call it before anything else.
window.watchConsole = watchConsole;

afterEach(function () {
  const unexpected = takeMessages();
  // Throwing here would stop the whole file.
  if (unexpected.length) this.test.error(new Error(unexpected.join('\n')));
});
