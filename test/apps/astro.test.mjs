import { tool } from './support/app.mjs';
import { testApp } from './support/scenario.mjs';

testApp({
  name: 'astro',
  build: [tool('astro'), 'build'],
  start: ['dist/server/entry.mjs'],
  isHydrated: () => history.state && document.readyState === 'complete',
});
