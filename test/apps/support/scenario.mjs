import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { useBrowser } from '../../integration/support/browser.mjs';
import { buildApp, serveApp } from './app.mjs';
import { beforeTheScript } from './before-the-script.mjs';
import { linkTabs } from './link-tabs.mjs';
import { queryTabs, urlParamTabs } from './page-tabs.mjs';
import { stacks } from './stacks.mjs';
import { Visitor } from './visitor.mjs';

const SERVER_RENDERED = [linkTabs, stacks, queryTabs, urlParamTabs, beforeTheScript];

/**
 * Builds and serves an app, and runs the shared steps in `parts`. `build` and `start` are
 * arguments for Node. `isHydrated` runs in the page. Returns the way to add a test.
 */
export function testApp(app) {
  const visit = useBrowser();
  let server;
  before(async () => {
    await buildApp(app);
    server = await serveApp(app);
  });
  after(() => server?.stop());

  function check(title, steps) {
    test(`${app.name}: ${title}`, () =>
      visit({ url: 'about:blank' }, async (page) => {
        const visitor = new Visitor(page, server.url, app.isHydrated);
        await visitor.watch();
        await steps(visitor, page);
        assert.deepEqual(visitor.complaints, []);
      }));
  }

  for (const part of app.parts ?? SERVER_RENDERED) part(check);
  return check;
}
