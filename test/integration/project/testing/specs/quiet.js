import { configure } from '@testing-library/dom';

// A busy machine can take longer than the default second.
configure({ asyncUtilTimeout: 20_000 });

// Fails a test that logs a warning or an error, as React does for an update outside `act()`.
const logged = [];
console.warn = console.error = (...parts) => logged.push(parts.join(' '));

afterEach(async () => {
  await new Promise((resolve) => setTimeout(resolve));
  // Vitest loads Lit's development build, which has hints of its own.
  expect(logged.splice(0).filter((text) => !text.includes('lit.dev/msg'))).toEqual([]);
});
