import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { coreBundleMiddleware } from './test/runner/core-bundle.mjs';
import { devicePlugin } from './test/runner/device-plugin.mjs';
import { launcherFor } from './test/runner/launchers.mjs';
import { pageMiddleware } from './test/runner/page-middleware.mjs';

const isCore = process.env.BUNDLE === 'core';

export default {
  files: 'test/browser/**/*.test.js',
  browsers: [launcherFor(process.env.ENGINE ?? 'chromium')],
  // Real input needs the one focused page.
  concurrency: 1,
  nodeResolve: { exportConditions: ['production'] },
  plugins: [sendKeysPlugin(), sendMousePlugin(), devicePlugin()],
  middleware: [pageMiddleware, ...(isCore ? [coreBundleMiddleware] : [])],
  testFramework: { config: { timeout: 60_000 } },
  testsFinishTimeout: 300_000,
  browserStartTimeout: 90_000,
  filterBrowserLogs: ({ args }) => !String(args[0]).includes('Lit is in dev mode'),
};
