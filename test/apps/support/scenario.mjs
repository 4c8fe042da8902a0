import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { useBrowser } from '../../integration/support/browser.mjs';
import { buildApp, serveApp } from './app.mjs';
import { beforeTheScript } from './before-the-script.mjs';
import { linkTabs } from './link-tabs.mjs';
import { queryTabs, urlParamTabs } from './page-tabs.mjs';
import { stacks } from './stacks.mjs';
import { BASE_PATH, returnsUnderPrefix } from './prefixes.mjs';
import { Visitor } from './visitor.mjs';

const SERVER_RENDERED = [linkTabs, stacks, queryTabs, urlParamTabs, beforeTheScript];

/**
 * Builds and serves an app, and runs the shared steps in `parts`. `build` and `start` are
 * arguments for Node. `isHydrated` runs in the page. Returns the way to add a test.
 *
 * `withBase` and `withHash` add a test of the app under a base path and with a hash router. Each
 * holds the options that then differ. With `needsBuild` among them, the app is built again.
 */
export function testApp(app) {
  const visit = useBrowser();
  let server;
  before(async () => {
    await buildApp(app);
    server = await serveApp(app);
  });
  after(() => server?.stop());

  const run = (steps, { url }, { isHydrated }) =>
    visit({ url: 'about:blank' }, async (page) => {
      const visitor = new Visitor(page, url, isHydrated);
      await visitor.watch();
      await steps(visitor, page);
      assert.deepEqual(visitor.complaints, []);
    });

  const check = (title, steps) => test(`${app.name}: ${title}`, () => run(steps, server, app));

  for (const part of app.parts ?? SERVER_RENDERED) part(check);

  for (const [kind, options, home, env] of [
    ['base', app.withBase, `${BASE_PATH}/`, { BASE_PATH }],
    ['hash', app.withHash, '/', { BASE_PATH: '', HAS_HASH: '1' }],
  ]) {
    if (!options) continue;
    test(`${app.name}: a tab returns to its route with a ${kind}`, async (context) => {
      const copy = options.needsBuild ? `${app.name}-${kind}` : app.name;
      const variant = { ...app, copy, home, env, ...options };
      if (options.needsBuild) await buildApp(variant);
      const variantServer = await serveApp(variant);
      context.after(() => variantServer.stop());
      await run(returnsUnderPrefix[kind], variantServer, variant);
    });
  }
  return check;
}
