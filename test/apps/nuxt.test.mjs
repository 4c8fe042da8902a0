import { tool } from './support/app.mjs';
import { testApp } from './support/scenario.mjs';
import { drafts } from './support/stacks.mjs';

const check = testApp({
  name: 'nuxt',
  build: [tool('nuxt'), 'build'],
  start: ['.output/server/index.mjs'],
  isHydrated: () => window.useNuxtApp?.().isHydrating === false,
});

drafts(check);
