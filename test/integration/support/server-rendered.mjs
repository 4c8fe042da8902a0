import { documentOf } from './browser.mjs';
import { bundle, renderOnServer } from './bundle.mjs';

const CLOAK = '<link rel="stylesheet" href="/project/node_modules/tab-host/dist/cloak.css">';

export const pageOf = (html) => documentOf(`<div id="app">${html}</div>`, CLOAK);

/** Renders an app on the server. `open` shows that HTML, and lets the test time the scripts. */
export async function prepare(visit, server, client, options) {
  const html = await renderOnServer(server, options);
  const folder = await bundle(['elements.js', client], options);
  const load = (page, name) =>
    page.evaluate((url) => import(url).then(() => {}), `/project/${folder}/${name}.js`);
  return {
    html,
    open: (steps) => visit({ html: pageOf(html) }, steps),
    async upgrade(page) {
      await load(page, 'elements');
      await page.locator('tab-host').evaluate((host) => host.updateComplete);
    },
    async hydrate(page) {
      await load(page, 'main');
      await page.locator('[data-mounted]').waitFor();
    },
    /** As an app's entry does that imports the elements: the host upgrades, but hasn't started. */
    async both(page) {
      const urls = ['elements', 'main'].map((name) => `/project/${folder}/${name}.js`);
      const content = urls.map((url) => `import '${url}';`).join('');
      await page.addScriptTag({ type: 'module', content });
      await page.locator('[data-mounted]').waitFor();
    },
  };
}
