import * as bundle from '../../../dist/cdn/tab-host.js';

const LOADING_TESTS = /^(on-demand code|code that failed to load) /;

// With BUNDLE=core, the server sends the core with `all`. That has no chunk to be late, or to fail.
beforeEach(function () {
  if (bundle.isCoreBundle && LOADING_TESTS.test(this.currentTest.fullTitle())) this.skip();
});
