import { tool } from './support/app.mjs';
import { BASE_PATH } from './support/prefixes.mjs';
import { testApp } from './support/scenario.mjs';
import { drafts } from './support/stacks.mjs';

const check = testApp({
  name: 'nuxt',
  build: [tool('nuxt'), 'build'],
  start: ['.output/server/index.mjs'],
  isHydrated: () => window.useNuxtApp?.().isHydrating === false,
  withBase: { env: { NUXT_APP_BASE_URL: `${BASE_PATH}/` } },
  withHash: { needsBuild: true, files: { '.nuxtrc': 'ssr=false\nrouter.options.hashMode=true\n' } },
});

drafts(check);
