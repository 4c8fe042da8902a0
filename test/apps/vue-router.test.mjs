import { tool } from './support/app.mjs';
import { testApp } from './support/scenario.mjs';
import { drafts, matchedRoute, stacks } from './support/stacks.mjs';

testApp({
  name: 'vue-router',
  build: [tool('vite'), 'build'],
  start: [tool('vite'), 'preview'],
  isHydrated: () => document.querySelector('tab-host'),
  withBase: {},
  withHash: {},
  parts: [stacks, matchedRoute, drafts],
});
