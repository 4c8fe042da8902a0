import { tool } from './support/app.mjs';
import { testApp } from './support/scenario.mjs';

testApp({
  name: 'angular',
  build: [tool('@angular/cli', 'ng'), 'build'],
  start: ['dist/app/server/server.mjs'],
  isHydrated: () => !document.querySelector('[ngh]'),
  withBase: {},
  withHash: {},
});
