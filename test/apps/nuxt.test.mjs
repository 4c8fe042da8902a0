import { tool } from './support/app.mjs';
import { testApp } from './support/scenario.mjs';

testApp({
  name: 'nuxt',
  build: [tool('nuxt'), 'build'],
  start: ['.output/server/index.mjs'],
  isHydrated: () => window.useNuxtApp?.().isHydrating === false,
});
