import { launchChromium } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/static-server.mjs';
import { bundle } from './bundle.mjs';
import { pageHtml } from './page-html.mjs';
import { rootFolder } from './paths.mjs';
import { Stage } from './stage.mjs';

export const VIEWPORT = { width: 1280, height: 800 };

const EMPTY_PAGE = '/empty.html';

/** The one browser and the one server of a run. */
export async function openLab(entrants) {
  const assets = new Map();
  for (const entrant of entrants) assets.set(entrant, await bundle(entrant));

  const pages = new Map([[EMPTY_PAGE, '<!doctype html>']]);
  const browser = await launchChromium();
  const server = await serve(rootFolder, {
    intercept({ url }, response) {
      if (!pages.has(url)) return false;
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(pages.get(url));
      return true;
    },
  });

  function publish(entrant, markup) {
    const path = `/${entrant.id}.html`;
    pages.set(path, pageHtml(entrant, assets.get(entrant), markup));
    return new URL(path, server.url);
  }

  return {
    browserVersion: browser.version(),

    /** A context of its own gives each page a new process, with no cached code and no garbage. */
    async open(entrant, markup = '', device = {}) {
      const url = publish(entrant, markup);
      const context = await browser.newContext({ viewport: VIEWPORT, ...device });
      return Stage.open(context, entrant, url);
    },

    /** Opens an empty page, from which to go to the entrant's at `url`. */
    async openBefore(entrant, markup) {
      const context = await browser.newContext({ viewport: VIEWPORT });
      const stage = await Stage.open(context, entrant, new URL(EMPTY_PAGE, server.url));
      return { stage, url: publish(entrant, markup).href };
    },

    async close() {
      server.close();
      await browser.close();
    },
  };
}
