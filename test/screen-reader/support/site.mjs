import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { serve } from '../../../scripts/static-server.mjs';
import { until } from './until.mjs';

const documentOf = (title, body) => `<!doctype html>
  <html lang="en">
    <title>${title}</title>
    <script type="module" src="/dist/cdn/tab-host.js"></script>
    <script type="module" src="/test/screen-reader/support/remote.js"></script>
    <p><button id="start">Start</button></p>
    <div id="scene">${body}</div>
    <p><button>Finish</button></p>
  </html>`;

/** Serves one page at a time, at every path under `/pages/`, and runs expressions in it. */
export async function startSite() {
  let page = { title: 'Page 0', body: '' };
  let pageCount = 0;
  let listener;
  let answer;

  const isOpen = () => listener && !listener.destroyed;

  async function intercept(request, response) {
    if (request.url === '/commands') {
      listener = response.writeHead(200, { 'content-type': 'text/event-stream' });
      listener.flushHeaders();
    } else if (request.url === '/answer') {
      answer = JSON.parse(await text(request));
      response.end();
    } else if (request.url.startsWith('/pages/')) {
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
      response.end(documentOf(page.title, page.body));
    } else {
      return false;
    }
    return true;
  }

  async function send(expression) {
    await until(isOpen, () => 'No page is open.');
    answer = undefined;
    listener.write(`data: ${JSON.stringify(expression)}\n\n`);
  }

  const server = await serve(join(import.meta.dirname, '../../..'), { intercept });
  return {
    url: `${server.url}/pages/`,
    close: server.close,

    get isOpen() {
      return isOpen();
    },

    get title() {
      return page.title;
    },

    async show(body) {
      page = { title: `Page ${++pageCount}`, body };
      await send(`location.replace('/pages/${pageCount}/')`);
      listener = undefined;
    },

    async evaluate(expression) {
      await send(expression);
      const { value, error } = await until(
        () => answer,
        () => `The page didn't answer: ${expression}`,
      );
      if (error) throw new Error(error);
      return value;
    },
  };
}
