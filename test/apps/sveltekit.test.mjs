import { tool } from './support/app.mjs';
import { testApp } from './support/scenario.mjs';

testApp({
  name: 'sveltekit',
  build: [tool('vite'), 'build'],
  start: ['build/index.js'],
  isHydrated: () => document.querySelector('#svelte-announcer'),
  withBase: { needsBuild: true },
  withHash: { needsBuild: true },
});
